const q = (selector) => document.querySelector(selector);
const euros = (importe) => `${importe.toFixed(2).replace('.', ',')} €`;
const api = (recurso, cuerpo, method = 'POST') =>
  fetch(`/api/${recurso}.json`, cuerpo && { method, body: JSON.stringify(cuerpo) }).then((respuesta) => respuesta.json());
const avisar = (texto) => (q('[role=status]').textContent = texto);
const porCobrar = (facturas) => facturas.filter((f) => ['Pendiente', 'Vencida'].includes(f.estado)).reduce((suma, f) => suma + f.total, 0);
const filtrar = (facturas, texto, estado) =>
  facturas.filter((f) => `${f.numero} ${f.cliente}`.toLowerCase().includes(texto.toLowerCase()) && (!estado || f.estado === estado));
