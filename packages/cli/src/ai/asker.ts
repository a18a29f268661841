// Gets each question answered at most once, within the run's limits.
import { setTimeout as sleep } from 'node:timers/promises';
import { KnownError } from '@pw-heal/reporter/error';
import { sha256, type Notify } from '@pw-heal/reporter/store/files';
import { readAnswer, type Answer } from './answer';
import { ASSUMED_PRICE, createBudget, knownPrice } from './budget';
import type { Question } from './question';
import { appendAudit, cacheAnswer, readCachedAnswer } from './records';
import { mostUsage, request, type Caller } from './request';

/** Undefined when there is no answer to be had, and the user has been told why. */
export type Ask = (question: Question) => Promise<Answer | undefined>;

export function createAsker(root: string, caller: Caller, notify: Notify): Ask {
  const { endpoint, settings, signal } = caller;
  const price = knownPrice(endpoint.model, settings);
  const budget = createBudget(settings, price ?? ASSUMED_PRICE);
  const asked = new Map<string, ReturnType<Ask>>();
  // A provider that has failed would make each of the other questions wait to fail too.
  let isDown = false;

  const buy = async (question: Question, isRetry: boolean): ReturnType<Ask> => {
    if (isDown || signal?.aborted) return undefined;
    if (!price)
      notify(
        `The price of ${endpoint.model} is unknown, so ai.maxCost counts $${ASSUMED_PRICE.input} and $${ASSUMED_PRICE.output} for a million tokens in and out. Set ai.price to the real one.`,
      );
    const settle = await budget.reserve(mostUsage(endpoint, question.prompt));
    if (isDown || signal?.aborted) return void settle({ input: 0, output: 0 });
    const { result, used, entry } = await request(caller, question.prompt);
    settle(used);
    try {
      if (!('error' in result)) return readAnswer(result, question.choices);
    } catch (error) {
      entry.outcome = (error as KnownError).code;
      throw error;
    } finally {
      appendAudit(root, entry, notify);
    }
    if (isRetry || result.retryIn === undefined || budget.isOutOfCalls()) {
      isDown = true;
      throw result.error;
    }
    await sleep(result.retryIn, undefined, { signal }).catch(() => {});
    return buy(question, true);
  };

  const answer = async (question: Question): ReturnType<Ask> => {
    const key = sha256(JSON.stringify([endpoint.provider, endpoint.baseUrl, endpoint.model, question.id]));
    const cached = readCachedAnswer(root, key, notify);
    if (cached) return cached;
    try {
      const bought = await buy(question, false);
      if (bought) cacheAnswer(root, key, bought, notify);
      return bought;
    } catch (error) {
      if (!(error instanceof KnownError)) throw error;
      const { code, message, cure } = error;
      if (code !== 'INTERRUPTED')
        notify(`AI gave no answer, and the other repairs stand. ${message} ${cure} [${code}]`);
      return undefined;
    }
  };

  return (question) => {
    const known = asked.get(question.id) ?? answer(question);
    asked.set(question.id, known);
    return known;
  };
}
