<script>
  import { avisar, bodega } from './lib/estado.svelte.js';

  let busqueda = $state('');
  let origen = $state(null);
  let destino = $state('D04');
  let litros = $state();
  let error = $state('');

  function trasegar(evento) {
    evento.preventDefault();
    const receptor = bodega.depositos.find((d) => d.codigo === destino);
    if (receptor.litros + litros > receptor.capacidad) {
      error = `No cabe en ${destino}`;
      return;
    }
    origen.litros -= litros;
    receptor.litros += litros;
    avisar(`${litros} L pasados de ${origen.codigo} a ${destino}`);
    origen = null;
  }

  function enfriar(deposito) {
    deposito.grados -= 2;
    avisar(`${deposito.codigo} baja a ${deposito.grados} °C`);
  }

  const visibles = $derived(
    bodega.depositos.filter((d) =>
      `${d.codigo} ${d.variedad}`.toLowerCase().includes(busqueda.toLowerCase()),
    ),
  );
  const total = $derived(visibles.reduce((suma, d) => suma + d.litros, 0));
</script>

<h2>Estado de los depósitos</h2>
<div class="resumen">
  <p>En uso: <b>{visibles.length}</b></p>
  <p>Volumen total: <b id="total-litros">{total} L</b></p>
</div>
<input type="search" placeholder="Buscar por variedad" bind:value={busqueda} />

<table class="tabla-depositos">
  <thead
    ><tr
      ><th>Código</th><th>Variedad</th><th>Volumen</th><th>Temperatura</th><th>Fase</th><th
        >Acciones</th
      ></tr
    ></thead
  >
  <tbody>
    {#each visibles as deposito (deposito.codigo)}
      <tr data-testid="deposito-{deposito.codigo}">
        <td>{deposito.codigo}</td>
        <td>{deposito.variedad}</td>
        <td class="volumen">{deposito.litros} L</td>
        <td>{deposito.grados} °C</td>
        <td><span class="etiqueta">{deposito.fase}</span></td>
        <td>
          <button onclick={() => (origen = deposito)}>Trasegar</button>
          <button onclick={() => enfriar(deposito)}>Enfriar</button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

{#if origen}
  <dialog open aria-label="Trasiego">
    <form onsubmit={trasegar}>
      <h3>Trasiego desde {origen.codigo}</h3>
      <label
        >Depósito de destino
        <select name="destino" bind:value={destino}>
          {#each bodega.depositos.filter((d) => d !== origen) as d (d.codigo)}
            <option value={d.codigo}>{d.codigo} · {d.variedad}</option>
          {/each}
        </select></label
      >
      <label
        >Litros a trasegar <input
          id="litros-trasiego"
          type="number"
          min="1"
          max={origen.litros}
          required
          bind:value={litros}
        /></label
      >
      {#if error}
        <p class="error">{error}</p>
      {/if}
      <button type="button" onclick={() => (origen = null)}>Cancelar</button>
      <button class="btn-principal">Confirmar trasiego</button>
    </form>
  </dialog>
{/if}
