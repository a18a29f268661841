export const store = Vue.reactive({
  notice: '',
  noticeShown: false,
  patients: [
    { id: 'p17', name: 'Biscuit', species: 'Beagle', owner: 'Okafor', kennel: 'K1', weight: '11.2', fasting: false },
    {
      id: 'p23',
      name: 'Mochi',
      species: 'Ragdoll cat',
      owner: 'Lindqvist',
      kennel: 'C2',
      weight: '4.6',
      fasting: false,
    },
    { id: 'p31', name: 'Pepper', species: 'Lop rabbit', owner: 'Haddad', kennel: 'S1', weight: '1.9', fasting: false },
  ],
  drugs: [
    { sku: 'melox', name: 'Meloxicam', stock: 14, controlled: false },
    { sku: 'ketam', name: 'Ketamine', stock: 2, controlled: true },
    { sku: 'amoxi', name: 'Amoxicillin', stock: 30, controlled: false },
  ],
});

export function notify(text) {
  store.notice = text;
  store.noticeShown = true;
}
