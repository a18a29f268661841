const TOOLS = [
  ['Cordless drill', 'Power', 4], ['Hedge trimmer', 'Garden', 6], ['Tile cutter', 'Building', 5], ['Lawn roller', 'Garden', 3],
  ['Belt sander', 'Power', 7], ['Step ladder', 'Building', 2], ['Wheelbarrow', 'Garden', 1], ['Jigsaw', 'Power', 8], ['Spirit level', 'Building', 1],
].map(([name, shelf, fee]) => ({ name, shelf, fee }));

// Each release supplies its table columns, its way to reach Buefy's overlays, and the server's answers.
function startLibrary(release) {
  new Vue({
    el: '#app',
    data: { release, tools: TOOLS, checked: [], tab: 0, shelf: '', member: '', invalid: false, tags: ['fragile', 'heavy'], day: new Date(2031, 2, 10), remind: false, insured: false },
    computed: {
      shown() {
        return this.tools.filter((tool) => !this.shelf || tool.shelf === this.shelf);
      },
    },
    methods: {
      retire(tool) {
        release.ui(this, 'dialog').confirm({
          title: 'Retire a tool',
          message: `${tool.name} will leave the catalogue.`,
          confirmText: 'Retire it',
          type: 'is-danger',
          onConfirm: () => (this.tools = this.tools.filter((other) => other !== tool)),
        });
      },
      lend() {
        this.invalid = !this.member;
        if (!this.invalid) release.ui(this, 'toast').open({ ...release.loanOutcome, duration: 20000 });
      },
    },
  });
}
