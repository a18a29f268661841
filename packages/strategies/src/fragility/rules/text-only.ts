import type { Rule } from '../rule';
import { isScoped, targetConditions } from '../subject';

export const textOnly: Rule = {
  id: 'text-only',
  problem: 'the same words anywhere else on the page match too.',
  instead: 'For a control or a heading, use getByRole() with a name. For plain content this is fine.',
  find: (subject) => {
    const conditions = targetConditions(subject);
    const readsText = conditions.some((one) => one.kind === 'text' && one.source !== 'name' && one.source !== 'label');
    const saysMore = conditions.some(({ kind }) => ['role', 'id', 'attribute', 'class', 'has'].includes(kind));
    return readsText && !saysMore && !isScoped(subject) ? ['text alone'] : [];
  },
};
