const TABS = { applied: 'New', interview: 'In conversation', offer: 'Closing' };
const FILTERS = { relocates: 'Open to relocation', remote: 'Works from anywhere' };

for (const id of [0, 3, 5]) candidates[id].relocates = true;
candidates[6].pay = '$124,000';

const button = (action, label, extra = '') => `<button type="button" class="css-d6a1xn" onclick="${action}" ${extra}>${label}</button>`;
const tab = (selected, action, label) => `<button role="tab" class="css-1bn5r6u" aria-selected="${selected}" onclick="${action}">${label}</button>`;
const pill = (pressed, action, label) => `<button class="css-vj27pc" aria-pressed="${Boolean(pressed)}" onclick="${action}">${label}</button>`;

const row = (c) => `
  <tr>
    <th scope="row"><button class="css-70ug3l" onclick="show(${c.id})">${c.name}</button></th>
    <td>${c.score}</td>
    <td>${c.job}</td>
    <td>${c.stage === 'offer' || c.id === 5 ? '' : button(`advance(${c.id})`, 'Move forward')}</td>
  </tr>`;

const panel = (c) => `
  <aside class="css-1t9cz4h" aria-labelledby="person-name">
    <header class="css-k31wfo"><h2 id="person-name" class="css-9hz0tb">${c.name}</h2>${button('set({ open: null })', '✕', 'aria-label="Dismiss panel"')}</header>
    <div role="tablist" aria-label="Details" class="css-k31wfo">
      ${tab(state.pane === 'profile', "set({ pane: 'profile' })", 'Overview')}
      ${tab(state.pane === 'history', "set({ pane: 'history' })", 'History')}
      ${tab(state.pane === 'notes', "set({ pane: 'notes' })", 'Team feedback')}
    </div>
    <div role="tabpanel">${{
      profile: `<dl><dt>Role</dt><dd>${c.job}</dd><dt>Came from</dt><dd>${c.referred ? 'Employee' : 'Careers page'}</dd><dt>Expected salary</dt><dd>${c.pay}</dd></dl>`,
      history: `<p>Current stage: ${TABS[c.stage]}</p>`,
      notes: `
        <form class="css-k31wfo" onsubmit="event.preventDefault(); addNote(this.elements.feedback.value)">
          <label>Your thoughts <textarea name="feedback"></textarea></label>
          <button class="css-d6a1xn">Post</button>
        </form>
        <ul>${c.notes.map((note) => `<li>${note}</li>`).join('')}</ul>`,
    }[state.pane]}</div>
    <footer class="css-k31wfo">
      ${button(`set({ toast: 'Booking link sent to ${c.name}' })`, 'Send booking link', 'data-testid="candidate-send-booking"')}
      ${button("set({ toast: 'References could not be requested' })", 'Ask for references', 'data-testid="candidate-references"')}
      ${button('reject()', 'Not a fit', 'data-testid="candidate-decline"')}
    </footer>
  </aside>`;

function render() {
  const people = visible();
  document.querySelector('section').innerHTML = `
    <div role="tablist" aria-label="Stage" class="css-k31wfo">
      ${STAGES.map((stage) => tab(state.stage === stage, `set({ stage: '${stage}' })`, `${TABS[stage]} <small>${inStage(stage).length}</small>`)).join('')}
    </div>
    <div role="group" aria-label="Filters" class="css-k31wfo">
      ${pill(state.ranked, 'set({ ranked: !state.ranked })', 'Best match first')}
      ${Object.entries(FILTERS).map(([flag, label]) => pill(state.flags[flag], `toggle('${flag}')`, label)).join('')}
    </div>
    ${people.length ? `
      <table class="css-1m0ye9s">
        <thead><tr><th>Person</th><th>Match</th><th>Role</th><th>Next step</th></tr></thead>
        <tbody>${people.map(row).join('')}</tbody>
      </table>` : '<p>Nobody matches that search</p>'}`;
  document.getElementById('portal').innerHTML =
    (state.open ? panel(state.open) : '') + (state.toast ? `<output class="css-ew58ik">${state.toast}</output>` : '');
}
render();
