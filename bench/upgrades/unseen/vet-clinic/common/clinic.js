const $ = (selector) => document.querySelector(selector);
const each = (items, render) => items.map(render).join('');
const post = (name, body) => fetch(`/api/${name}.json`, { method: 'POST', body: JSON.stringify(body) }).then((r) => r.json());
const clinic = { visits: [], patients: [] };
const load = async () => Object.assign(clinic, await (await fetch('/api/clinic.json')).json());
const VETS = '<option>Dr. Anand</option><option>Dr. Kessock</option>';
const visitsOf = (vet) => clinic.visits.filter((visit) => !vet || visit.vet === vet);
const waiting = () => clinic.visits.filter((visit) => visit.status === 'Arrived').length;
const findPatients = (q) => clinic.patients.filter((p) => `${p.name} ${p.owner}`.toLowerCase().includes(q.toLowerCase()));

async function setStatus(id, status) {
  await post(status === 'Arrived' ? 'check-ins' : 'cancellations', { id });
  clinic.visits.find((visit) => visit.id === id).status = status;
}

async function book(pet, vet, time, reason) {
  const patient = clinic.patients.find((p) => p.name === pet);
  if (!patient) return false;
  await post('appointments', { patient: patient.id, vet, time, reason });
  clinic.visits.push({ id: 411 + clinic.visits.length, time, pet, owner: patient.owner, vet, reason, status: 'Booked' });
  return true;
}
