<script>
  import Depositos from './vistas/Depositos.svelte';
  import Pedidos from './vistas/Pedidos.svelte';
  import Recepcion from './vistas/Recepcion.svelte';
  import { bodega } from './lib/estado.svelte.js';

  const secciones = [
    { id: 'depositos', titulo: 'Depósitos', vista: Depositos },
    { id: 'recepcion', titulo: 'Recepción de uva', vista: Recepcion },
    { id: 'pedidos', titulo: 'Pedidos', vista: Pedidos },
  ];
  let actual = $state.raw(secciones[0]);
</script>

<header>
  <h1>Bodega Cerro Albarín</h1>
  <nav>
    {#each secciones as seccion (seccion.id)}
      <button
        class="rounded p-2"
        class:font-bold={seccion === actual}
        onclick={() => (actual = seccion)}>{seccion.titulo}</button
      >
    {/each}
  </nav>
</header>

<main>
  <actual.vista />
  {#if bodega.aviso}
    <div class="flex gap-6 rounded bg-rose p-2">
      <span role="status">{bodega.aviso}</span><button
        aria-label="Descartar"
        onclick={() => (bodega.aviso = '')}>×</button
      >
    </div>
  {/if}
</main>

<footer>Campaña en curso · Nave principal</footer>
