import type { Rule } from '../rule';

/** A container, a record in it and a control in that record is the longest chain that a page needs. */
const MAX_STEPS = 3;

export const longChain: Rule = {
  id: 'long-chain',
  problem: 'each one has to stay as it is.',
  instead: 'Keep one stable container and the element itself.',
  find: ({ steps }) => {
    // Frames have to be entered one by one, so only the steps inside the last of them count.
    const inFrame = steps.slice(steps.findLastIndex((step) => step.axis === 'frame') + 1);
    const { length } = inFrame.filter((step) => step.axis !== 'self');
    return Array.from({ length: Math.max(length - MAX_STEPS, 0) }, () => `${length} steps`);
  },
};
