PLANOS.Trimestral = 'R$ 119,90';
aulas.splice(1, 1, { nome: 'Alongamento', hora: '09:30', vagas: 12 });

const PRIMARIO = 'px-3 py-2 rounded-lg bg-lime-400 font-bold';
const SECUNDARIO = 'px-3 py-2 border rounded-lg bg-white';
const CARTAO = 'flex flex-col gap-2 p-4 border rounded-lg';
const botao = (classe, acao, texto) => `<button class="${classe}" onclick="${acao}">${texto}</button>`;
const titulo = (texto) => `<h1 class="m-0 text-2xl font-bold">${texto}</h1>`;
const avisar = (texto) => ($('[role=status]').textContent = texto);

const telas = {
  alunos: () => `
    <header class="flex items-center justify-between">${titulo('Alunos')}${botao(PRIMARIO, "matricular('Mensal')", '+ Matricular aluno')}</header>
    <dl class="grid grid-cols-3 gap-4 m-0"></dl>
    <div class="flex gap-2">
      <select class="${SECUNDARIO}" aria-label="Situação" onchange="listar()"><option value="">Todas</option>${opcoes(['Em dia', 'Em atraso', 'Trancada'])}</select>
      <input type="search" class="flex-1 px-3 py-2 border rounded-lg" placeholder="Quem você procura?" oninput="listar()">
    </div>
    <ul class="grid grid-cols-3 gap-4 m-0 p-0 list-none"></ul>`,
  planos: () => `${titulo('Planos')}
    <div class="grid grid-cols-3 gap-4">${Object.entries(PLANOS).reverse().map(([nome, preco]) => `
      <section class="${CARTAO}">
        <h2 class="m-0 text-lg">${nome}</h2>
        <p class="m-0"><strong class="text-2xl">${preco}</strong> <span class="text-sm text-zinc-500">/mês</span></p>
        ${botao(PRIMARIO, `matricular('${nome}')`, 'Escolher este')}
      </section>`).join('')}
    </div>`,
  agenda: () => `${titulo('Aulas de hoje')}
    <ol class="flex flex-col gap-2 m-0 p-0 list-none">${aulas.map((aula, i) => `
      <li class="flex items-center gap-4 p-4 border rounded-lg">
        <time class="text-zinc-500">${aula.hora}</time>
        <div class="flex flex-1 flex-col"><span class="font-bold">${aula.nome}</span><small class="text-sm text-zinc-500">${aula.vagas} vagas</small></div>
        ${aula.vagas ? botao(SECUNDARIO, `reservar(${i})`, 'Reservar') : ''}
      </li>`).join('')}
    </ol>`,
};

function acoes({ matricula, situacao }) {
  if (situacao === 'Trancada') return botao(SECUNDARIO, `encerrar(${matricula})`, 'Encerrar');
  const receber = situacao === 'Em atraso' && matricula !== 2044;
  return (
    botao(SECUNDARIO, `mudar(${matricula}, 'Trancada')`, 'Trancar') +
    (receber ? botao(PRIMARIO, `mudar(${matricula}, 'Em dia')`, 'Dar baixa') : '')
  );
}
function listar() {
  $('dl').innerHTML = [['Inadimplentes', 'Em atraso'], ['Em dia', 'Em dia'], ['Trancadas', 'Trancada']].map(([rotulo, situacao]) => `
    <div class="p-4 rounded-lg bg-zinc-100"><dt class="text-sm text-zinc-500">${rotulo}</dt><dd class="m-0 text-2xl font-bold">${contar(situacao)}</dd></div>`).join('');
  $('main ul').innerHTML = filtrar($('main input').value, $('main select').value).map((aluno) => `
    <li class="${CARTAO}">
      <div class="flex items-center justify-between">
        <h2 class="m-0 text-lg">${aluno.nome}</h2>
        <span class="px-3 rounded-full bg-zinc-100 text-sm">${aluno.situacao}</span>
      </div>
      <p class="m-0 text-sm text-zinc-500">Nº ${aluno.matricula} · ${aluno.plano}</p>
      <div class="flex gap-2">${acoes(aluno)}</div>
    </li>`).join('');
}
function mudar(matricula, situacao) {
  const aluno = alunos.find((outro) => outro.matricula === matricula);
  aluno.situacao = situacao;
  avisar(`${aluno.nome}: ${situacao}`);
  listar();
}
function encerrar(matricula) {
  const [aluno] = alunos.splice(alunos.findIndex((outro) => outro.matricula === matricula), 1);
  avisar(`Contrato de ${aluno.nome} encerrado`);
  listar();
}
function reservar(i) {
  aulas[i].vagas--;
  avisar(`Lugar garantido: ${aulas[i].nome}`);
  mostrar();
}
function matricular(plano) {
  $('form').reset();
  $('form').elements.plano.value = plano;
  $('dialog').showModal();
}
function mostrar() {
  const tela = location.hash.slice(1) || 'alunos';
  $('main').innerHTML = telas[tela]();
  if (tela === 'alunos') listar();
}
$('form').elements.plano.innerHTML = opcoes(Object.keys(PLANOS));
$('form').onsubmit = ({ target }) => {
  const dados = Object.fromEntries(new FormData(target));
  alunos.push({ ...dados, matricula: alunos.at(-1).matricula + 1, situacao: 'Em dia' });
  avisar(`Matrícula de ${dados.nome} no plano ${dados.plano}`);
  mostrar();
};
onhashchange = mostrar;
mostrar();
