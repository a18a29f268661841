<script>
  import { avisar, bodega } from './lib/estado.svelte.js';

  let entrada = $state({});

  function registrar(evento) {
    evento.preventDefault();
    const ticket = bodega.entradas.at(-1).ticket + 1;
    bodega.entradas.push({ ...entrada, ticket });
    avisar(`Ticket ${ticket} guardado`);
    entrada = {};
  }
</script>

<h2>Entradas de uva</h2>
<form id="form-entrada" onsubmit={registrar}>
  <label>Viticultor <input name="viticultor" required bind:value={entrada.viticultor} /></label>
  <label>Parcela <input name="parcela" bind:value={entrada.parcela} /></label>
  <label
    >Peso neto (kg) <input name="kilos" type="number" required bind:value={entrada.kilos} /></label
  >
  <label
    >Grado Baumé <input name="baume" type="number" step="0.1" bind:value={entrada.baume} /></label
  >
  <button type="submit" class="btn-principal">Registrar entrada</button>
</form>

<ul class="entradas">
  {#each bodega.entradas as e (e.ticket)}
    <li>
      N.º {e.ticket} · {e.viticultor} · {e.parcela} · {e.kilos} kg {#if e.baume}· {e.baume} °Bé{/if}
    </li>
  {/each}
</ul>
