const campo = (id, texto, atributos = '') => `<div class="_campo_p0w4"><label for="f-${id}">${texto}</label> <input id="f-${id}" ${atributos}></div>`;

function tarjetas() {
  $('._rejilla_k29x').innerHTML = filtrar($('#q').value, $('#situacion').value).map((r) => `<article class="_tarjeta_m3f8" data-testid="stay-card">
    <header><h2>${r.huesped}</h2><span class="_chip_a55e">${r.estado}</span></header><p>${r.codigo} · ${r.tipo}</p><p>${r.llegada}, ${r.noches} noches</p>
    <footer>${r.estado === 'Confirmada' ? `<button onclick="cambiar('${r.codigo}', 'Alojado')">Registrar llegada</button>` : ''}
    ${r.estado === 'Alojado' || r.codigo === 'R-2042' ? '' : `<button onclick="anular('${r.codigo}')">Anular</button>`}
    <a href="#/estancias" onclick="cuenta('${r.codigo}'); return false">Abrir cuenta</a></footer></article>`).join('');
}
function listado() {
  $('main').innerHTML = `<div class="_barra_7dq1"><h1>Estancias y llegadas</h1><button data-testid="group-create" onclick="avisar('Solicitud de grupo abierta')">Bloquear grupo</button><button data-testid="stay-create" onclick="location.hash = '/alta'">Añadir estancia</button></div>
    <div class="_barra_7dq1"><select id="situacion" aria-label="Situación" onchange="tarjetas()">${opciones(['Todas', 'Pendiente', 'Confirmada', 'Alojado'])}</select>
    <input id="q" type="search" placeholder="Nombre o localizador" oninput="tarjetas()"></div><section class="_rejilla_k29x"></section>`;
  tarjetas();
}
function alta() {
  $('main').innerHTML = `<h1>Añadir estancia</h1><form>
    <fieldset><legend>Alojamiento</legend><div class="_campo_p0w4"><label for="f-categoria">Categoría</label> <select id="f-categoria">${opciones(Object.keys(TARIFAS))}</select></div>
      ${campo('desde', 'Día de llegada', 'type="date"')}${campo('noches', 'Noches', 'type="number" value="1"')}</fieldset>
    <fieldset><legend>Cliente</legend>${campo('titular', 'Titular', 'required')}${campo('correo', 'Correo electrónico')}${campo('movil', 'Móvil de contacto')}</fieldset>
    <fieldset><legend>Extras</legend>${campo('bufe', 'Bufé por la mañana', 'type="checkbox"')}${campo('mascota', 'Viaja con mascota', 'type="checkbox"')}</fieldset>
    <aside><span>Importe estimado</span> <output>70,00 €</output></aside><a href="#/estancias">Volver</a> <button>Confirmar estancia</button></form>`;
  const f = (id) => $(`#f-${id}`);
  $('form').oninput = () => ($('output').textContent = euros((TARIFAS[f('categoria').value] + 12 * f('bufe').checked + 15 * f('mascota').checked) * f('noches').value));
  $('form').onsubmit = async (e) => {
    e.preventDefault();
    await crear({ huesped: f('titular').value, telefono: f('movil').value, correo: f('correo').value, llegada: f('desde').value, noches: f('noches').value, tipo: f('categoria').value, desayuno: f('bufe').checked, mascota: f('mascota').checked });
    location.hash = '/estancias';
  };
}
function abrir(html) { $('dialog').innerHTML = `<button aria-label="Cerrar" onclick="$('dialog').close()">×</button>${html}`; $('dialog').showModal(); }
function cuenta(codigo) {
  const r = reserva(codigo), noches = r.noches + (r.tipo === 'Suite' ? 1 : 0);
  abrir(`<h2>${r.huesped}</h2><dl><dt>Precio por noche</dt><dd>${euros(TARIFAS[r.tipo])}</dd><dt>A pagar</dt><dd>${euros(TARIFAS[r.tipo] * noches)}</dd></dl>
    <button data-testid="send-survey" onclick="api('correos', 'POST', { encuesta: '${codigo}' }).then(() => avisar('Encuesta enviada'))">Enviar encuesta</button>
    <button data-testid="folio-settle" onclick="cobrar('${codigo}')">Registrar pago</button>`);
}
function anular(codigo) {
  abrir(`<h2>Anular ${codigo}</h2><textarea placeholder="Cuéntanos qué ha pasado"></textarea> <button onclick="cambiar('${codigo}', 'Anulada')">Liberar la habitación</button> <button onclick="$('dialog').close()">Mantener</button>`);
}
function avisar(texto) { $('dialog').close(); $('[role=alert]').textContent = texto; if ($('#q')) tarjetas(); }
function pintar() { location.hash === '#/alta' ? alta() : listado(); }
addEventListener('hashchange', pintar);
