const P = primevue;

start({
  install: (app) => app.use(P.config.default).use(P.toastservice),
  components: {
    Accordion: P.accordion, AccordionTab: P.accordiontab, Button: P.button, Chip: P.chip, Column: P.column, DataTable: P.datatable,
    Dialog: P.dialog, InputNumber: P.inputnumber, InputText: P.inputtext, TabPanel: P.tabpanel, TabView: P.tabview, Toast: P.toast,
    Picker: P.dropdown, Toggle: P.inputswitch,
  },
  text: { search: 'Search the pantry', add: 'New item' },
  ids: { add: 'new-item' },
  printouts: ['Print labels', 'Print list'],
  alerts: ['Low stock', 'Past its date', 'Late delivery'],
  deliveries: [['Valley Mill', 'Flour and oats on Tuesday'], ['Spice Barge', 'Cumin on Thursday'], ['Tin Works', 'Beans on Thursday']],
  saveAlerts: () => ['success', 'Alerts', 'Your choices were saved'],
});
