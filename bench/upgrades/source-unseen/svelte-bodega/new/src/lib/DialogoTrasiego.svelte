<script>
  import Campo from './Campo.svelte';
  import { avisar, bodega } from './estado.svelte.js';

  let { origen, cerrar } = $props();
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
    cerrar();
  }
</script>

<dialog open aria-label="Trasiego">
  <form onsubmit={trasegar}>
    <h3>Trasiego desde {origen.codigo}</h3>
    <label
      >¿A dónde va?
      <select name="destino" bind:value={destino}>
        {#each bodega.depositos.filter((d) => d !== origen) as d (d.codigo)}
          <option value={d.codigo}>{d.codigo} · {d.variedad}</option>
        {/each}
      </select></label
    >
    <Campo
      nombre="cantidad"
      etiqueta="Cantidad (L)"
      type="number"
      min="1"
      max={origen.litros}
      required
      bind:valor={litros}
    />
    {#if error}
      <p class="bg-rose text-sm" role="alert">{error}</p>
    {/if}
    <button type="button" onclick={cerrar}>Cancelar</button>
    <button class="rounded font-bold">Anotar movimiento</button>
  </form>
</dialog>
