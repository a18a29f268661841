<script>
  import { avisar, bodega, euros } from './lib/estado.svelte.js';

  let soloPendientes = $state(false);
  const visibles = $derived(
    bodega.pedidos.filter((p) => !soloPendientes || p.estado === 'Pendiente'),
  );
  const importe = (pedido) => pedido.cajas * pedido.precio * (pedido.cajas >= 24 ? 0.9 : 1);

  function enviar(pedido) {
    pedido.estado = 'Enviado';
    avisar(`${pedido.numero} ha salido del almacén`);
  }

  function duplicar(pedido) {
    const numero = `P-${207 + bodega.pedidos.length}`;
    bodega.pedidos.push({ ...pedido, numero, estado: 'Pendiente' });
    avisar(`${numero} creado a partir de ${pedido.numero}`);
  }
</script>

<h2>Pedidos de hostelería</h2>
<label><input type="checkbox" bind:checked={soloPendientes} /> Solo pendientes</label>

{#each visibles as pedido (pedido.numero)}
  <article class="pedido" id="pedido-{pedido.numero}">
    <h3>{pedido.numero} · {pedido.cliente}</h3>
    <p>
      {pedido.cajas} cajas · <span class="importe">{euros(importe(pedido))}</span> ·
      <span class="etiqueta">{pedido.estado}</span>
    </p>
    {#if pedido.estado === 'Pendiente'}
      <button onclick={() => enviar(pedido)}>Marcar como enviado</button>
    {/if}
    <button class="btn-secundario" onclick={() => duplicar(pedido)}>Duplicar</button>
  </article>
{/each}
