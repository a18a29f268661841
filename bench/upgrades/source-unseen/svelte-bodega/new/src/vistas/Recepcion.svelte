<script>
  import Campo from '../lib/Campo.svelte';
  import { avisar, bodega } from '../lib/estado.svelte.js';

  let entrada = $state({});

  function registrar(evento) {
    evento.preventDefault();
    const ticket = bodega.entradas.at(-1).ticket + 1;
    bodega.entradas.push({ ...entrada, ticket });
    avisar(`Ticket ${ticket} guardado`);
    entrada = {};
  }
</script>

<h2>Báscula</h2>
<form onsubmit={registrar}>
  <Campo nombre="viticultor" etiqueta="Proveedor" required bind:valor={entrada.viticultor} />
  <Campo nombre="parcela" etiqueta="Parcela" bind:valor={entrada.parcela} />
  <Campo
    nombre="kilos"
    etiqueta="Kilos descargados"
    type="number"
    required
    bind:valor={entrada.kilos}
  />
  <Campo
    nombre="acidez"
    etiqueta="Acidez total (g/L)"
    type="number"
    step="0.1"
    bind:valor={entrada.acidez}
  />
  <button type="button" onclick={() => (entrada = {})}>Vaciar formulario</button>
  <button type="submit" class="rounded font-bold">Guardar pesada</button>
</form>

<h3>Pesadas de hoy</h3>
<ul class="text-sm">
  {#each bodega.entradas as e (e.ticket)}
    <li>
      N.º {e.ticket} · {e.viticultor} · {e.parcela} · {e.kilos} kg {#if e.acidez}· {e.acidez} g/L{/if}
    </li>
  {/each}
</ul>
