function showTicket(agents, loaded = {}) {
  Vue.component('v-select', VueSelect.VueSelect);
  new Vue({
    el: '#app',
    data: {
      agents,
      priorities: ['Low', 'Normal', 'High', 'Urgent'],
      allLabels: ['billing', 'export', 'login', 'mobile', 'vip'],
      assignee: 'Ben Castillo',
      priority: 'Normal',
      labels: ['billing', 'export', 'vip'],
      watchers: [],
      saved: false,
      ...loaded,
    },
  });
}
