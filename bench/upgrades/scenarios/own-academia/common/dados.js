const PLANOS = { Mensal: 'R$ 129,90', Trimestral: 'R$ 109,90', Anual: 'R$ 89,90' };
const alunos = [
  { matricula: 2041, nome: 'Beatriz Valadão', plano: 'Anual', situacao: 'Em dia' },
  { matricula: 2042, nome: 'Caio Montenegro', plano: 'Mensal', situacao: 'Em atraso' },
  { matricula: 2043, nome: 'Dalva Quintela', plano: 'Trimestral', situacao: 'Em dia' },
  { matricula: 2044, nome: 'Érico Paranhos', plano: 'Mensal', situacao: 'Em atraso' },
  { matricula: 2045, nome: 'Flávia Bittar', plano: 'Anual', situacao: 'Trancada' },
  { matricula: 2046, nome: 'Gilmar Seixas', plano: 'Mensal', situacao: 'Em dia' },
];
const aulas = [
  { nome: 'Spinning', hora: '07:00', vagas: 4 },
  { nome: 'Pilates', hora: '09:30', vagas: 2 },
  { nome: 'Funcional', hora: '18:00', vagas: 9 },
  { nome: 'Muay thai', hora: '20:00', vagas: 6 },
];
const $ = (seletor) => document.querySelector(seletor);
const contar = (situacao) => alunos.filter((aluno) => aluno.situacao === situacao).length;
const opcoes = (lista) => lista.map((item) => `<option>${item}</option>`).join('');
const filtrar = (termo, situacao) =>
  alunos.filter((aluno) => aluno.nome.toLowerCase().includes(termo.toLowerCase()) && (!situacao || aluno.situacao === situacao));
