function element(name, vorlage) {
  customElements.define(name, class extends HTMLElement {
    connectedCallback() {
      if (this.shadowRoot) return;
      const attribute = Object.fromEntries([...this.attributes].map((a) => [a.name, a.value]));
      this.attachShadow({ mode: 'open' }).innerHTML = vorlage(attribute);
      this.feld = this.shadowRoot.querySelector('input, select, textarea, dialog, button, [role=status]');
      this.feld?.addEventListener('change', () => this.dispatchEvent(new Event('lh-change', { bubbles: true })));
    }
    get value() {
      return this.feld.type === 'checkbox' ? this.feld.checked : this.feld.value;
    }
  });
}
const BLOCK = '<style>:host { display: block; margin: .5rem 0 }</style>';

element('lh-button', () => '<button part="base" type="button"><slot></slot></button>');
element('lh-input', (a) => `${BLOCK}<div part="field"><label for="control">${a.label}</label> <input id="control" name="${a.name}" type="${a.type ?? 'text'}"></div>`);
element('lh-textarea', (a) => `${BLOCK}<textarea id="control" name="${a.name}" placeholder="${a.hint}"></textarea>`);
element('lh-select', (a) => `${BLOCK}<label for="control">${a.label}</label> <select id="control">${a.options.split('|').map((o) => `<option>${o}</option>`).join('')}</select>`);
element('lh-checkbox', (a) => `${BLOCK}<label><input type="checkbox" name="${a.name}"> <slot></slot></label>`);
element('lh-slot', (a) => `<style>[aria-pressed=true] { background: #bde }</style><button part="chip" aria-pressed="false">${a.zeit} Uhr</button>`);
element('lh-toast', () => `${BLOCK}<div part="text" role="status"></div>`);
element('lh-dialog', (a) => `<dialog aria-labelledby="titel"><h2 id="titel">${a.heading}</h2><slot></slot><footer><slot name="aktionen"></slot></footer></dialog>`);
element('lh-leistung', (a) => `${BLOCK}<div part="card"><slot></slot> <span part="dauer">${a.dauer}</span> <b part="betrag">${a.preis}</b></div>`);
element('lh-termin', (a) => `${BLOCK}<article><h3>${a.was}</h3><p><time>${a.wann}</time> · <span part="person">${a.bei}</span> · <small>${a.nummer}</small></p><slot></slot></article>`);
element('lh-nav', () => '<nav><a href="#/uebersicht">Übersicht</a> <a href="#/neu">Neuer Besuch</a></nav>');
