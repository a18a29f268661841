// A vet's front desk. Each release supplies its own template and what the server says.
function clinic(release) {
  return {
    template: document.querySelector('#view').textContent,
    data: () => ({
      tab: location.hash.slice(1) || 'patients',
      filter: '',
      selected: [],
      patients: [
        ['Biscuit', 'Dog', 12], ['Clover', 'Rabbit', 2], ['Domino', 'Cat', 5], ['Ember', 'Dog', 24],
        ['Fudge', 'Rabbit', 3], ['Ginger', 'Cat', 4], ['Hopper', 'Goat', 31],
      ].map(([name, species, weight]) => ({ name, species, weight })),
      columns: [
        { name: 'name', label: 'Name', field: 'name', align: 'left', sortable: true },
        { name: 'species', label: 'Species', field: 'species', align: 'left' },
        { name: 'weight', label: 'Weight', field: 'weight', sortable: true },
      ],
      visit: { pet: '', phone: '', reason: null, urgent: false, text: false, room: 'surgery' },
      reasons: ['Check-up', 'Vaccination', 'Dental'].map((label) => ({ label, value: label })),
      tried: false,
    }),
    methods: {
      discharge() {
        release.confirm(this.$q.dialog({ title: 'Discharge patients', message: 'Their records will be archived.', cancel: true }), () => {
          this.patients = this.patients.filter((patient) => !this.selected.some(({ name }) => name === patient.name));
          this.selected = [];
        });
      },
      book() {
        this.tried = true;
        if (!this.visit.pet) return;
        const refused = this.visit.urgent && !release.takesUrgent;
        const message = refused ? 'Urgent visit not booked' : this.visit.urgent ? 'Urgent visit booked' : `Booked ${this.visit.reason} in the ${this.visit.room}`;
        this.$q.notify({ message, timeout: 20000, actions: [{ label: 'Dismiss', handler() {} }] });
      },
    },
  };
}
