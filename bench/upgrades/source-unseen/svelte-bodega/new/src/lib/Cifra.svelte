<script>
  let { nombre, valor } = $props();
</script>

<div class="rounded p-2">
  <dt class="text-sm">{nombre}</dt>
  <dd class="font-bold">{valor}</dd>
</div>
