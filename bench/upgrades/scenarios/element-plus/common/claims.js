// Expense claims. Each release supplies its wording, test ids, class names, version-specific markup and server calls.
const CLAIMS = [
  ['Train to Glasgow', 'Imogen Vale', 84.2], ['Client lunch', 'Jasper Wood', 46], ['Hotel, two nights', 'Kira Young', 210], ['Taxi to airport', 'Imogen Vale', 31.5],
  ['Conference pass', 'Leon Abbot', 395], ['USB hub', 'Jasper Wood', 19.99], ['Parking', 'Kira Young', 12], ['Team breakfast', 'Leon Abbot', 58], ['Visa fee', 'Mina Birch', 115],
].map(([purpose, claimant, amount], i) => ({ ref: `EX-${701 + i}`, purpose, claimant, amount, status: 'Pending' }));

const claimsApp = (r) => ({
  data: () => ({
    r, route: location.hash.slice(1) || 'claims', claims: CLAIMS, query: '', page: 1, selected: [], viewing: null, drawer: false, tab: 'limits', open: [], receipts: true,
    form: { purpose: '', category: '', miles: 10, payout: 'Payroll', agreed: false }, rules: { purpose: [{ required: true, message: 'Say what it was for' }] },
    approvers: r.approvers,
  }),
  computed: {
    found() { return this.claims.filter((c) => c.purpose.toLowerCase().includes(this.query.toLowerCase())); },
    shown() { return this.found.slice((this.page - 1) * 4, this.page * 4); },
  },
  mounted() { addEventListener('hashchange', () => (this.route = location.hash.slice(1))); },
  methods: {
    go(route) { location.hash = route; },
    tell(type, message) { this.$message({ type, message, duration: 0 }); },
    approve(claim) { claim.status = 'Approved'; this.tell('success', `${claim.ref} approved`); },
    reject(claim) {
      this.$confirm(`Reject ${claim.ref}?`, 'Reject claim', { confirmButtonText: r.text.reject, cancelButtonText: 'Cancel' }).then(() => (claim.status = 'Rejected'), () => {});
    },
    submit() { this.$refs.form.validate((valid) => { if (valid) this.tell('success', `Claim filed under ${this.form.category || 'Other'}`); }); },
    pay() { this.$notify({ ...r.payRun, duration: 0 }); },
  },
  template: `
  <div>
    <el-menu mode="horizontal" :default-active="route" @select="go">
      <el-menu-item index="claims">Claims</el-menu-item><el-menu-item index="new">New claim</el-menu-item>
      <${r.submenu} index="admin"><template #title>Admin</template><el-menu-item index="policy">Policy</el-menu-item></${r.submenu}>
    </el-menu>
    <main v-if="route === 'claims'" key="claims">
      <h1>Claims</h1>
      <div class="${r.css.toolbar}">
        <el-input v-model="query" placeholder="${r.text.search}" style="width: 240px"></el-input>
        <el-button ${r.payHook} type="primary" @click="pay">Start pay run</el-button>
        <el-button v-for="label in r.downloads" :key="label" @click="tell('info', label + ' started')">{{ label }}</el-button>
        <span class="${r.css.count}">{{ selected.length }} selected</span>
      </div>
      <el-table :data="shown" empty-text="No claims found" @selection-change="selected = $event">
        <el-table-column type="selection" width="50"></el-table-column>
        <el-table-column prop="ref" label="Ref" width="90"></el-table-column>
        <el-table-column prop="purpose" label="Purpose"></el-table-column>
        <el-table-column prop="claimant" label="Claimant"></el-table-column>
        <el-table-column label="Amount"><template #default="{ row }">€{{ row.amount?.toFixed(2) }}</template></el-table-column>
        <el-table-column label="Status"><template #default="{ row }"><el-tag>{{ row.status }}</el-tag></template></el-table-column>
        <el-table-column label="Actions" width="240"><template #default="{ row }">
          <el-button ${r.link} @click="viewing = row; drawer = true">View</el-button>
          <el-button ${r.link} v-if="r.canApprove(row)" @click="approve(row)">Approve</el-button>
          <el-button ${r.link} v-else @click="row.status = 'Escalated'">Escalate</el-button>
          <el-button ${r.link} @click="reject(row)">Reject</el-button>
        </template></el-table-column>
      </el-table>
      <el-pagination layout="total, prev, pager, next" :total="found.length" :page-size="4" :current-page="page" @current-change="page = $event"></el-pagination>
      <el-drawer ${r.visible}="drawer" title="Claim details"><div v-if="viewing" class="details">
        <p>{{ viewing.purpose }}</p>
        <dl><dt>Claimed</dt><dd>€{{ viewing.amount.toFixed(2) }}</dd><dt>VAT to reclaim</dt><dd>€{{ r.vat(viewing.amount).toFixed(2) }}</dd></dl>
      </div></el-drawer>
    </main>
    <main v-if="route === 'new'" key="new">
      <h1>New claim</h1>
      <el-form ref="form" :model="form" :rules="rules" label-width="140px">
        <el-form-item label="Purpose" prop="purpose"><el-input v-model="form.purpose"></el-input></el-form-item>
        <el-form-item label="Category" prop="category"><el-select v-model="form.category" placeholder="Pick a category">
          <el-option v-for="c in ['Travel', 'Meals', 'Equipment']" :key="c" :label="c" :value="c"></el-option>
        </el-select></el-form-item>
        <el-form-item label="Miles driven"><el-input-number v-model="form.miles" :min="0"></el-input-number></el-form-item>
        <el-form-item label="Pay by"><el-radio-group v-model="form.payout"><el-radio label="Payroll"></el-radio><el-radio label="Bank transfer"></el-radio></el-radio-group></el-form-item>
        <el-form-item><el-checkbox v-model="form.agreed">${r.text.agree}</el-checkbox></el-form-item>
        <el-form-item><el-button id="${r.submitId}" type="primary" @click="submit">Submit</el-button><el-button @click="go('claims')">Cancel</el-button></el-form-item>
      </el-form>
      <p>Paid by {{ form.payout }}; {{ form.miles }} miles.</p>
    </main>
    <main v-if="route === 'policy'" key="policy">
      <h1>Policy</h1>
      <el-tabs v-model="tab">
        <el-tab-pane label="Limits" name="limits">
          <el-switch v-model="receipts" active-text="Require receipts"></el-switch>
          <p>Receipts are {{ receipts ? 'required' : 'optional' }}.</p>
          <el-collapse v-model="open">
            <el-collapse-item title="Meals" name="meals">Up to €30 a head.</el-collapse-item>
            <el-collapse-item title="Hotels" name="hotels">Up to €120 a night.</el-collapse-item>
          </el-collapse>
          <el-button v-for="label in r.policyButtons" :key="label" @click="tell('success', 'Done')">{{ label }}</el-button>
        </el-tab-pane>
        <el-tab-pane label="Approvers" name="approvers">
          <el-tag v-for="name in approvers" :key="name" closable @close="approvers = approvers.filter((a) => a !== name)">{{ name }}</el-tag>
        </el-tab-pane>
      </el-tabs>
    </main>
  </div>`,
});
