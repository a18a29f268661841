const MEMBERS = [
  { name: 'Amara Osei', email: 'amara@example.com', role: 'Owner', status: 'Active' },
  { name: 'Ben Carver', email: 'ben@example.com', role: 'Editor', status: 'Active' },
  { name: 'Chloe Marsh', email: 'chloe@example.com', role: 'Viewer', status: 'Suspended' },
  { name: 'Dan Whitley', email: 'dan@example.com', role: 'Editor', status: 'Invited' },
  { name: 'Dana Whitlock', email: 'dana@example.com', role: 'Editor', status: 'Invited' },
];

function showMembers(members, rowOf, closeInvite) {
  const body = document.querySelector('#members tbody');
  body.innerHTML = members.map(rowOf).join('');
  body.addEventListener('click', async (event) => {
    const row = event.target.closest('[data-action=remove]')?.closest('tr');
    if (!row) return;
    const answer = await Swal.fire({
      title: `Remove ${row.cells[0].textContent}?`,
      text: 'They lose access to every project.',
      showCancelButton: true,
      confirmButtonText: 'Yes, remove',
    });
    if (answer.value) row.remove();
  });
  const form = document.querySelector('#invite form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const email = form.email.value;
    if (!email) return form.dispatchEvent(new Event('rejected'));
    body.insertAdjacentHTML('beforeend', rowOf({ name: email.split('@')[0], email, role: form.level.value, status: 'Invited' }));
    closeInvite();
  });
}

async function renameWorkspace() {
  const { value } = await Swal.fire({
    title: 'Rename workspace',
    input: 'text',
    showCancelButton: true,
    showCloseButton: true,
    inputValidator: (name) => !name && 'Give the workspace a name',
  });
  if (value) document.querySelector('.navbar-brand').textContent = value;
}
