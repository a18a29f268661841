const TOOLS = ['Ladder', 'Jigsaw', 'Drill', 'Wheelbarrow', 'Sander', 'Hedge trimmer', 'Tile cutter', 'Axe', 'Mallet', 'Router', 'Pump'];

function mountLoans(release) {
  new Vue({
    el: '#app',
    data: {
      release,
      loans: TOOLS.map((tool, i) => ({ tool, member: `M-${210 + i}`, days: 2 + ((i * 5) % 13) })),
      fields: [{ key: 'tool', sortable: true }, { key: 'member' }, { key: 'days', sortable: true }, { key: 'actions' }],
      page: 1, filter: '', notice: '', lending: false, member: '', length: 'Week', deposit: false, extras: [], form: null,
    },
    template: `
      <b-container>
        <b-navbar type="light" variant="light">
          <b-navbar-brand>Tool library</b-navbar-brand>
          <b-navbar-nav><b-nav-item-dropdown id="account" text="Account"><b-dropdown-item>Opening hours</b-dropdown-item><b-dropdown-item @click="notice = 'Signed out'">Sign out</b-dropdown-item></b-nav-item-dropdown></b-navbar-nav>
        </b-navbar>
        <b-alert :show="!!notice" dismissible @dismissed="notice = ''">{{ notice }}</b-alert>
        <b-tabs id="desk">
          <b-tab title="On loan" active>
            <div class="d-flex my-2">
              <b-form-input v-model="filter" :placeholder="release.filter" class="w-25" />
              <b-button variant="primary" :data-testid="release.lend.id" @click="lending = true">{{ release.lend.label }}</b-button>
              <b-dropdown id="more" text="More"><b-dropdown-header>Overdue loans</b-dropdown-header><b-dropdown-item v-for="item in release.more" :key="item" @click="notice = item + ' queued'">{{ item }}</b-dropdown-item></b-dropdown>
            </div>
            <b-table id="loans" :items="loans" :fields="fields" :filter="filter" :per-page="4" :current-page="page" show-empty>
              <template v-for="name in ['actions', 'cell(actions)']" :slot="name" slot-scope="row"><b-button v-if="release.canRenew(row.item)" size="sm" @click="row.item.days += 7">Renew</b-button> <b-button size="sm">Return</b-button></template>
            </b-table>
            <b-pagination v-model="page" :total-rows="loans.length" :per-page="4" />
          </b-tab>
          <b-tab title="Membership">
            <b-form-group id="agreement" label="Signed agreement" description="PDF only"><b-form-file v-model="form" placeholder="No agreement chosen" /></b-form-group>
            <b-form-group label="Extras"><b-form-checkbox-group id="extras" v-model="extras" :options="['Insurance', 'Delivery']" /></b-form-group>
            <b-card title="Yearly fee" sub-title="Due in April"><p class="card-text">{{ 20 + extras.length * 5 }} credits</p></b-card>
          </b-tab>
        </b-tabs>
        <b-modal id="lend" v-model="lending" title="Record a loan" no-fade @ok="notice = release.confirmation">
          <b-form-group label="Member number" label-for="member"><b-form-input id="member" v-model="member" /></b-form-group>
          <b-form-radio-group id="length" v-model="length" :options="['Day', 'Week', 'Month']" />
        </b-modal>
      </b-container>`,
  });
}
