<script>
  let { nombre, etiqueta, valor = $bindable(), ...resto } = $props();
</script>

<div>
  <label class="text-sm" for="campo-{nombre}">{etiqueta}</label>
  <input id="campo-{nombre}" name={nombre} class="rounded" bind:value={valor} {...resto} />
</div>
