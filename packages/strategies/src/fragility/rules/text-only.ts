import type { Rule } from '../rule';

export const textOnly: Rule = {
  id: 'text-only',
  problem: 'the same words anywhere else on the page match too.',
  instead: 'For a control or a heading, use getByRole() with a name. For plain content this is fine.',
  find: ({ target, isScoped }) => {
    const readsText = target.some((one) => one.kind === 'text' && one.source !== 'name' && one.source !== 'label');
    const saysMore = target.some(({ kind }) => ['role', 'id', 'attribute', 'class', 'has'].includes(kind));
    return readsText && !saysMore && !isScoped ? ['text alone'] : [];
  },
};
