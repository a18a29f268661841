<script>
  import { avisar, bodega, euros } from '../lib/estado.svelte.js';

  let soloPendientes = $state(false);
  const visibles = $derived(
    bodega.pedidos.filter((p) => !p.archivado && (!soloPendientes || p.estado === 'Pendiente')),
  );
  const importe = (pedido) => pedido.cajas * pedido.precio * (pedido.cajas >= 36 ? 0.88 : 1);

  function enviar(pedido) {
    pedido.estado = 'Enviado';
    avisar(`${pedido.numero} ha salido del almacén`);
  }

  function archivar(pedido) {
    pedido.archivado = true;
    avisar(`${pedido.numero} archivado`);
  }
</script>

<h2>Pedidos de hostelería</h2>
<label><input type="checkbox" bind:checked={soloPendientes} /> Ocultar los ya servidos</label>

{#each visibles as pedido (pedido.numero)}
  <article class="rounded p-2" id="pedido-{pedido.numero}">
    <h3>{pedido.numero} · {pedido.cliente}</h3>
    <p>
      {pedido.cajas} cajas · <span class="font-bold">{euros(importe(pedido))}</span> ·
      <span class="rounded bg-rose">{pedido.estado}</span>
    </p>
    {#if pedido.estado === 'Pendiente'}
      <button onclick={() => enviar(pedido)}>Dar salida</button>
    {/if}
    <button class="text-sm" onclick={() => archivar(pedido)}>Archivar</button>
  </article>
{/each}
