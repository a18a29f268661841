// A request sets aside the most that it could use before it is sent, so no number of them at once can pass a limit.
import { KnownError } from '@pw-heal/reporter/error';
import type { AiSettings } from './endpoint';
import type { Usage } from './providers/provider';

/** US dollars for a million tokens. */
export interface Price {
  input: number;
  output: number;
}

const PRICES = new Map<string, Price>([
  ['claude-haiku-5-5', { input: 0.1, output: 0.5 }],
  ['claude-haiku-4-5', { input: 1, output: 5 }],
  ['claude-sonnet-5-5', { input: 2, output: 10 }],
  ['claude-opus-5-5', { input: 4, output: 20 }],
  ['gpt-5.4-nano', { input: 0.2, output: 1.25 }],
  ['gpt-5.4-mini', { input: 0.75, output: 4.5 }],
  ['gpt-4.1-mini', { input: 0.4, output: 1.6 }],
]);

/** Dear on purpose: with an unknown model the limit should come too early, not too late. */
export const ASSUMED_PRICE: Price = { input: 15, output: 75 };

export interface Budget {
  /** Throws if a limit forbids the request. Otherwise call the result, once, with what the request used. */
  reserve(most: Usage): Promise<(used: Usage) => void>;
  isOutOfCalls(): boolean;
}

export function knownPrice(model: string, settings: AiSettings): Price | undefined {
  return settings.price ?? PRICES.get(model.replace(/-\d{4}-?\d\d-?\d\d$/, ''));
}

export function costOf({ input, output }: Usage, price: Price): number {
  return (input * price.input + output * price.output) / 1e6;
}

export function createBudget(limits: AiSettings, price: Price): Budget {
  let calls = 0;
  const taken: Usage = { input: 0, output: 0 };
  const pending = new Set<Promise<void>>();

  const limitPassedBy = (most: Usage): 'maxCalls' | 'maxTokens' | 'maxCost' | undefined => {
    const total = { input: taken.input + most.input, output: taken.output + most.output };
    if (calls >= limits.maxCalls) return 'maxCalls';
    if (total.input + total.output > limits.maxTokens) return 'maxTokens';
    return costOf(total, price) > limits.maxCost ? 'maxCost' : undefined;
  };

  return {
    isOutOfCalls: () => calls >= limits.maxCalls,
    async reserve(most) {
      for (let limit = limitPassedBy(most); limit; limit = limitPassedBy(most)) {
        if (limit === 'maxCalls' || !pending.size)
          throw new KnownError(
            'AI_LIMIT',
            `Another request could pass this run's limit, ai.${limit} (${limits[limit]}).`,
            'Raise it, or run again: the answers so far are cached.',
          );
        // Requests under way will give back most of what they set aside.
        await Promise.race(pending);
      }
      calls++;
      taken.input += most.input;
      taken.output += most.output;
      let release: () => void;
      const settled = new Promise<void>((resolve) => (release = resolve));
      pending.add(settled);
      return (used) => {
        taken.input += used.input - most.input;
        taken.output += used.output - most.output;
        pending.delete(settled);
        release();
      };
    },
  };
}
