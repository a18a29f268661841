// A help desk. Each release supplies its wording, test ids, class names, version-specific markup and server calls.
const TICKETS = [
  ['Printer jams on duplex', 'Rosa Marsh', 'Low'], ['VPN drops every hour', 'Theo Nash', 'High'], ['New starter laptop', 'Uma Orr', 'Normal'],
  ['Shared mailbox is full', 'Vic Page', 'Normal'], ['Badge reader offline', 'Rosa Marsh', 'High'], ['Monitor flickers', 'Wes Quinn', 'Low'],
  ['Payroll export fails', 'Xena Reid', 'High'], ['Wiki search is slow', 'Theo Nash', 'Low'],
].map(([subject, requester, priority], i) => ({ id: 4101 + i, subject, requester, priority }));
const HEADERS = [['Ref', 'id'], ['Subject', 'subject'], ['Requester', 'requester'], ['Priority', 'priority'], ['Actions', 'actions']]
  .map(([title, value]) => ({ title, text: title, value, sortable: value !== 'actions' }));

const helpDesk = (r) => ({
  data: () => ({
    r, route: location.hash.slice(1) || 'tickets', tickets: TICKETS, headers: HEADERS, search: '', tab: 0, closing: null, confirming: false, merging: false,
    subject: '', details: '', team: null, copyMe: false, tried: false, notice: '', noticeShown: false, digest: false, autoClose: true, tested: false, seats: 4,
    links: { tickets: 'Tickets', compose: r.text.compose, settings: 'Settings', billing: 'Billing', audit: 'Audit log' },
  }),
  computed: {
    shown() { return this.tickets.filter((t) => this.tab !== 1 || (t.priority === 'High' && r.isUrgent(t))); },
  },
  mounted() { addEventListener('hashchange', () => (this.route = location.hash.slice(1))); },
  methods: {
    notify(text) { this.notice = text; this.noticeShown = true; },
    close() {
      this.tickets = this.tickets.filter((t) => t.id !== this.closing.id);
      this.confirming = false;
      this.notify(`Ticket ${this.closing.id} closed`);
    },
    raise() {
      this.tried = true;
      if (this.subject) this.notify(`Ticket raised with ${this.team ?? 'Triage'}`);
    },
  },
  template: `
  <v-app>
    <v-main v-if="route === 'audit' && r.auditNeedsLogin"><v-container>
      <h1>Sign in</h1><p>Sign in to see the audit log.</p>
      <v-text-field label="Email"></v-text-field><v-text-field label="Password" type="password"></v-text-field>
      <v-btn color="primary">Continue</v-btn>
    </v-container></v-main>
    <template v-else>
      <v-navigation-drawer app permanent width="190">
        <v-list nav><v-list-item v-for="(label, key) in links" :key="key" :href="'#' + key"><v-list-item-title>{{ label }}</v-list-item-title></v-list-item></v-list>
      </v-navigation-drawer>
      <v-app-bar app><v-toolbar-title>Lantern Desk</v-toolbar-title><v-spacer></v-spacer><v-chip class="mx-4">Sam Tully</v-chip></v-app-bar>
      <v-main>
        <v-container v-if="route === 'tickets'" key="tickets">
          <h1>Tickets</h1>
          <div class="${r.css.counters}">
            <div><span>Open</span> <b class="${r.css.open}">{{ tickets.length }}</b></div>
            <div><span>Closed this week</span> <b class="${r.css.closed}">7</b></div>
          </div>
          <v-tabs v-model="tab"><v-tab>All</v-tab><v-tab>Urgent</v-tab></v-tabs>
          <v-text-field id="${r.ids.search}" v-model="search" label="Search tickets" clearable hide-details></v-text-field>
          <v-data-table :headers="headers" :items="shown" :search="search" :items-per-page="5">
            <template v-slot:item.priority="{ item }"><v-chip>{{ item.priority }}</v-chip></template>
            <template v-slot:item.actions="{ item }">
              <v-btn ${r.flat} @click="merging = r.canMerge">Merge</v-btn>
              <v-btn ${r.flat} :data-testid="r.ids.close(item.id)" @click="closing = item; confirming = true">Close</v-btn>
            </template>
          </v-data-table>
        </v-container>
        <v-container v-if="route === 'compose'" key="compose" tag="form" @submit.prevent="raise">
          <h1>Raise a ticket</h1>
          <v-text-field v-model="subject" name="subject" label="Subject" :error-messages="tried && !subject ? ['A subject is required'] : []"></v-text-field>
          <v-select v-model="team" class="team" label="Team" :items="['Network', 'Hardware', 'Accounts']"></v-select>
          <v-textarea v-model="details" name="details" label="${r.text.details}" rows="2" counter="200" persistent-counter></v-textarea>
          <v-checkbox v-model="copyMe" label="Send me a copy"></v-checkbox>
          <v-btn type="submit" color="primary">${r.text.submit}</v-btn> ${r.secondButton}
        </v-container>
        <v-container v-if="route === 'settings'" key="settings">
          <h1>Settings</h1>
          <v-switch v-model="digest" label="Daily digest" hide-details></v-switch>
          <v-switch v-model="autoClose" label="Close idle tickets" hide-details></v-switch>
          <p>The digest is {{ digest ? 'on' : 'off' }}.</p>
          <v-expansion-panels><v-expansion-panel>
            <${r.panel.title}>Mail server</${r.panel.title}>
            <${r.panel.body}>
              <v-btn @click="tested = true">Test connection</v-btn>
              <v-alert v-if="tested" type="${r.connection.type}">${r.connection.text}</v-alert>
            </${r.panel.body}>
          </v-expansion-panel></v-expansion-panels>
        </v-container>
        <v-container v-if="route === 'billing'" key="billing">
          <h1>Billing</h1>
          <v-card><v-card-title>Team plan</v-card-title><v-card-subtitle>{{ seats }} seats</v-card-subtitle>
            <v-card-text><p>Last invoice: <b>£48.00</b></p><p>Next invoice: <b>£{{ r.price(seats).toFixed(2) }}</b></p></v-card-text>
            <v-card-actions><v-btn @click="seats++">Add a seat</v-btn></v-card-actions></v-card>
        </v-container>
        <v-container v-if="route === 'audit'" key="audit">
          <h1>Audit log</h1><v-text-field label="Agent email"></v-text-field><p>No changes today.</p>
        </v-container>
      </v-main>
    </template>
    <v-dialog v-model="confirming" width="400"><v-card v-if="closing">
      <v-card-title>Close ticket {{ closing.id }}?</v-card-title><v-card-text>The requester will be told.</v-card-text>
      <v-card-actions><v-btn ${r.flat} @click="confirming = false">Keep open</v-btn><v-btn ${r.flat} color="error" @click="close">Close ticket</v-btn></v-card-actions>
    </v-card></v-dialog>
    <v-dialog v-model="merging" width="400"><v-card>
      <v-card-title>Merge tickets</v-card-title><v-card-text><v-text-field label="Ticket to merge into"></v-text-field></v-card-text>
    </v-card></v-dialog>
    <v-snackbar v-model="noticeShown" :timeout="-1">{{ notice }}</v-snackbar>
  </v-app>`,
});
