async function applyConsent(categories) {
  document.querySelector('#allowed').textContent = `Allowed: ${[...categories].sort().join(', ')}`;
  if (!categories.includes('media')) return;
  const response = await fetch('/api/position.json');
  document.querySelector('#map').innerHTML = response.ok
    ? `<p class="position">The ferry is ${(await response.json()).where}.</p>`
    : '<p class="placeholder">The ferry could not be located.</p>';
}
