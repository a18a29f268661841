const { Accordion, AccordionTab, Button, Chip, Column, DataTable, Dialog, InputNumber, InputText, TabPanel, TabView, Toast } = PrimeVue;

start({
  install: (app) => app.use(PrimeVue.Config, { theme: { preset: PrimeVue.Themes.Aura } }).use(PrimeVue.ToastService),
  components: {
    Accordion, AccordionTab, Button, Chip, Column, DataTable, Dialog, InputNumber, InputText, TabPanel, TabView, Toast,
    Picker: PrimeVue.Select, Toggle: PrimeVue.ToggleSwitch,
  },
  text: { search: 'Filter by name', add: 'Add item' },
  ids: { add: 'stock-add' },
  printouts: ['Print list'],
  alerts: ['Low stock', 'Late delivery'],
  deliveries: [['Valley Mill', 'Flour and oats on Tuesday'], ['Tin Works', 'Beans on Thursday']],
  saveAlerts: () => ['error', 'Alerts', 'Your choices could not be saved'],
});
