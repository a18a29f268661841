const TARIFAS = { Individual: 70, Doble: 110, Suite: 190 };
const $ = (selector) => document.querySelector(selector);
const api = (recurso, method = 'GET', datos) => fetch(`/api/${recurso}.json`, { method, body: datos && JSON.stringify(datos) }).then((r) => r.json());
const euros = (importe) => `${importe},00 €`;
const opciones = (valores) => valores.map((v) => `<option>${v}</option>`).join('');
let reservas = [];
const reserva = (codigo) => reservas.find((r) => r.codigo === codigo);
const filtrar = (texto, estado) => reservas.filter((r) => `${r.codigo} ${r.huesped}`.toLowerCase().includes(texto.toLowerCase()) && (estado === 'Todas' || r.estado === estado));
async function cambiar(codigo, estado) {
  await api('reservas', 'PATCH', { codigo, estado });
  reserva(codigo).estado = estado;
  avisar(`${codigo}: ${estado}`);
}
async function crear(datos) {
  const nueva = { codigo: `R-${2041 + reservas.length}`, estado: 'Confirmada', ...datos };
  await api('reservas', 'POST', nueva);
  reservas.push(nueva);
  avisar(`Localizador ${nueva.codigo}`);
}
async function cobrar(codigo) {
  await api('cobros', 'POST', { codigo });
  avisar(`${codigo}: cuenta saldada`);
}
addEventListener('load', async () => { reservas = await api('reservas'); pintar(); });
