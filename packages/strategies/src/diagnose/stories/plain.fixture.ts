// Changes that leave no doubt. Each has to be repaired, not merely found.
import { FILL, hasText, type Story } from '../../case.fixture';

const fields = (...pairs: [label: string, id: string, mark?: string][]): string =>
  pairs.map(([label, id, mark = '']) => `<label>${label} <input id="${id}" ${mark}></label>`).join('');

export const PLAIN: Record<string, Story> = {
  'a label gives way to its synonym': {
    locator: "getByRole('button', { name: 'Sign out' })",
    before: '<button>Sign out</button><button>Sign up</button>',
    after: '<button data-answer>Log out</button><button>Sign up</button>',
  },
  'a verb gives way to its synonym': {
    locator: "getByRole('button', { name: 'Delete shelf' })",
    before: '<button>Delete shelf</button><button>Print</button>',
    after: '<button data-answer>Remove shelf</button><button>Print</button>',
  },
  'an id gains a word, and the label says the same': {
    locator: "locator('#count-btn')",
    before: '<button id="count-btn">Count</button><button id="cancel">Cancel</button>',
    after: '<button id="stock-count" data-answer>Count</button><button id="cancel">Cancel</button>',
  },
  'an id is respelled, and the label says more': {
    locator: "locator('#order-btn')",
    before: '<button id="order-btn">Order flour</button>',
    after: '<button id="order-button" data-answer>Order flour</button>',
  },
  'a test id changes its case': {
    locator: "getByTestId('stock-note')",
    call: FILL,
    before: '<label>Remarks <input data-testid="stock-note"></label><label>Shelf <input data-testid="shelf"></label>',
    after:
      '<label>Remarks <input data-testid="stockNote" data-answer></label><label>Shelf <input data-testid="shelf"></label>',
  },
  'a link becomes a button': {
    locator: "getByRole('link', { name: 'Recount' })",
    before: '<a href="#">Recount</a>',
    after: '<button data-answer>Recount</button>',
  },
  "a figure's test id gains a prefix": {
    locator: "getByTestId('weight')",
    call: hasText('12 kg'),
    before: '<p>Weight <b data-testid="weight">12 kg</b></p>',
    after: '<p>Weight <b data-testid="parcel-weight" data-answer>12 kg</b></p>',
  },
  "a sum's id gains a prefix": {
    locator: "locator('#value')",
    call: hasText('$9'),
    before: '<p>Value <b id="value">$9</b></p>',
    after: '<p>Value <b id="stock-value" data-answer>$9</b></p>',
  },
};

/** These need their baselines. */
export const PLAIN_WHEN_WARM: Record<string, Story> = {
  'a button keeps its id, and its label gains a word': {
    locator: "getByRole('button', { name: 'Reorder', exact: true })",
    before: '<button id="reorder">Reorder</button>',
    after: '<button id="reorder" data-answer>Reorder flour</button>',
  },
  'a word of an id turns into its opposite, and nothing else changes': {
    locator: "locator('#weigh-old')",
    before: '<button id="weigh-old">Weigh</button><output></output>',
    after: '<button id="weigh-new" data-answer>Weigh</button><output></output>',
  },
  "the same for a result's id": {
    locator: "locator('#reading-old')",
    call: hasText('Weighed'),
    before: '<button id="weigh-old">Weigh</button><output id="reading-old">Weighed</output>',
    after: '<button id="weigh-new">Weigh</button><output id="reading-new" data-answer>Weighed</output>',
  },
  'fields with numbered ids change places': {
    locator: "locator('#c1')",
    call: FILL,
    before: fields(['Shelf', 'c1'], ['Room', 'c2']),
    after: fields(['Room', 'k1'], ['Shelf', 'k2', 'data-answer']),
  },
  'the same, with a word before the number': {
    locator: "locator('#step-1')",
    call: FILL,
    before: fields(['Mill', 'step-1'], ['Grain', 'step-2']),
    after: fields(['Grain', 'form-step-1'], ['Mill', 'form-step-2', 'data-answer']),
  },
  'bare fields change places with their captions': {
    locator: "locator('#f31')",
    call: FILL,
    before: '<div><b>Depth</b><input id="f31"></div><div><b>Length</b><input id="f32"></div>',
    after: '<div><b>Length</b><input></div><div><b>Depth</b><input data-answer></div>',
  },
};
