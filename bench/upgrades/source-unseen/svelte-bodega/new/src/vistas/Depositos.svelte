<script>
  import Cifra from '../lib/Cifra.svelte';
  import DialogoTrasiego from '../lib/DialogoTrasiego.svelte';
  import { avisar, bodega } from '../lib/estado.svelte.js';

  let busqueda = $state('');
  let origen = $state(null);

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
  const libre = $derived(visibles.reduce((suma, d) => suma + d.capacidad - d.litros, 0));
</script>

<h2>Estado de los depósitos</h2>
<dl class="flex gap-6">
  <Cifra nombre="En uso" valor={visibles.length} />
  <Cifra nombre="Hueco libre" valor="{libre} L" />
  <Cifra nombre="Existencias" valor="{total} L" />
</dl>
<input type="search" placeholder="Filtra: D02, garnacha…" bind:value={busqueda} />

<table class="text-sm">
  <thead
    ><tr
      ><th>Código</th><th>Variedad</th><th>Capacidad</th><th>Contenido</th><th>Temperatura</th><th
        >Fase</th
      ><th>Acciones</th></tr
    ></thead
  >
  <tbody>
    {#each visibles as deposito (deposito.codigo)}
      <tr data-testid="fila-tanque-{deposito.codigo}">
        <td>{deposito.codigo}</td>
        <td>{deposito.variedad}</td>
        <td>{deposito.capacidad} L</td>
        <td class="font-bold">{deposito.litros} L</td>
        <td>{deposito.grados} °C</td>
        <td><span class="rounded bg-rose">{deposito.fase}</span></td>
        <td>
          <button onclick={() => (origen = deposito)}>Mover vino</button>
          {#if deposito.fase === 'Fermentación'}
            <button onclick={() => enfriar(deposito)}>Enfriar</button>
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

{#if origen}
  <DialogoTrasiego {origen} cerrar={() => (origen = null)} />
{/if}
