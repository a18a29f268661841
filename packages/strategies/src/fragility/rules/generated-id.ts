import { collect } from '../collect';
import type { Rule } from '../rule';
import { isGeneratedId } from '../generated';

const ID_REFERENCES = new Set(['for', 'aria-controls', 'aria-labelledby', 'aria-describedby', 'aria-owns']);

export const generatedId: Rule = {
  id: 'generated-id',
  problem: 'looks like a counter or a hash, which changes when the page renders differently.',
  instead: 'Use getByLabel(), getByRole() with a name, or a test id.',
  find: ({ conditions, isTestId }) =>
    collect(conditions, (one) => {
      // These number the elements of one accessibility snapshot.
      if (one.kind === 'opaque' && one.source.startsWith('aria-ref=')) return [one.source];
      if (one.kind === 'id') return isGeneratedId(one.value) ? [`#${one.value}`] : [];
      if (one.kind !== 'attribute' || one.rule?.mode !== 'equals' || typeof one.rule.value !== 'string') return [];
      const holdsId = (one.name === 'id' && !isTestId('id')) || ID_REFERENCES.has(one.name);
      return holdsId && isGeneratedId(one.rule.value) ? [`[${one.name}="${one.rule.value}"]`] : [];
    }),
};
