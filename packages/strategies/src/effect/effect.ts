// What a step did. It holds no request body, query value or typed value.

export interface Effect {
  /** From the step until the next action: `POST /api/orders/*`. */
  requests: string[];
  /** Those of the rest of the test. A late request lands in one step's time or the next one's by chance. */
  otherRequests: string[];
  events: EffectEvent[];
  /** The keys under which a later request carried the value that the step entered: `customer.email`. */
  keys?: string[];
  /** Where a later page showed that value. */
  echo?: Echo;
  change?: PageChange;
  /** A request was held back, so whatever is missing may have been yet to come. */
  isCutShort?: true;
}

export type EffectEvent = 'dialog' | 'download' | 'popup';

export interface Echo {
  /** The text in front of it. */
  after: string;
  /** Its place among the texts of its row, or -1 outside a row. */
  column: number;
  /** The test went on to check for the value there, by name. */
  isChecked?: true;
}

/** The page once the test looked at it again, against the page before the step. */
export interface PageChange {
  /** The new route, if the step led to one. */
  route?: string;
  /** The first few texts that came, that went, and that changed places. */
  added: string[];
  removed: string[];
  moved: string[];
  /** The ids, test ids and field names that came (`+id=cart`) and went (`-id=empty`). */
  names: string[];
  /** How many more there are of each sort of part, such as rows, fields and dialogs. */
  parts: Record<string, number>;
}

/** Whether the step did anything by which its element could be told from another. */
export function isTelling({ requests, events, keys, echo, change }: Effect): boolean {
  const { added = [], removed = [], moved = [], route } = change ?? {};
  return [requests, events, added, removed, moved].some(({ length }) => length) || !!(keys ?? echo ?? route);
}
