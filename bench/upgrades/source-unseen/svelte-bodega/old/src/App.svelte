<script>
  import Depositos from './Depositos.svelte';
  import Pedidos from './Pedidos.svelte';
  import Vendimia from './Vendimia.svelte';
  import { bodega } from './lib/estado.svelte.js';

  const secciones = [
    { id: 'depositos', titulo: 'Depósitos', vista: Depositos },
    { id: 'vendimia', titulo: 'Vendimia', vista: Vendimia },
    { id: 'pedidos', titulo: 'Pedidos', vista: Pedidos },
  ];
  let actual = $state.raw(secciones[0]);
</script>

<header>
  <h1>Bodega Cerro Albarín</h1>
  <nav>
    {#each secciones as seccion (seccion.id)}
      <button class="pestana" class:activa={seccion === actual} onclick={() => (actual = seccion)}
        >{seccion.titulo}</button
      >
    {/each}
  </nav>
</header>

<main>
  {#if bodega.aviso}
    <p class="aviso">{bodega.aviso}</p>
  {/if}
  <actual.vista />
</main>

<footer>Campaña en curso · Nave principal</footer>
