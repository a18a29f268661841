import type { Notify } from '@pw-heal/reporter/store/files';
import type { Folder } from '../project';
import type { AiOptions, AiStrategy, Preview } from './ai';
import { createAsker, type Ask } from './asker';
import { conceal, readPrivacy } from './conceal';
import { requireConsent } from './consent';
import { chooseEndpoint, readKey } from './endpoint';
import { acceptPick, offersFor } from './offer';
import { writeQuestion } from './question';
import { bodyOf } from './request';

export async function createStrategy({ root, settings: all }: Folder, options: AiOptions): Promise<AiStrategy> {
  const settings = all.ai;
  const endpoint = chooseEndpoint(settings);
  const privacy = readPrivacy(settings.redact);
  const previews = new Map<string, Preview>();

  let ask: Ask = ({ id, prompt }) => {
    const { provider, model } = endpoint;
    if (!previews.has(id)) previews.set(id, { provider, model, body: bodyOf(endpoint, prompt) });
    return Promise.resolve(undefined);
  };
  if (!options.preview) {
    const key = readKey(endpoint, settings);
    await requireConsent(root, endpoint, options);
    ask = createAsker(root, { endpoint, key, settings, signal: options.signal }, once(options.notify));
  }

  return {
    previews: () => [...previews.values()],
    async reconsider(decision, threshold) {
      const offers = offersFor(decision, threshold);
      if (!offers.length) return decision;
      const { search } = decision;
      const concealed = conceal(search.problem, privacy, search.problem.typed ?? []);
      const elements = offers.map(({ element }) => element);
      const question = writeQuestion(search, elements, concealed);
      // Between candidates that read alike, a pick is a toss of a coin.
      const distinct = question.choices.map((choice, _, choices) =>
        choices.indexOf(choice) === choices.lastIndexOf(choice) ? choice : undefined,
      );
      if (!distinct.some(Boolean)) return decision;
      const answer = await ask(question);
      const picked = answer?.choice ? offers[distinct.indexOf(answer.choice)] : undefined;
      return answer && picked ? acceptPick(decision, offers, picked, answer.sure) : decision;
    },
  };
}

function once(notify: Notify): Notify {
  const said = new Set<string>();
  return (notice) => {
    if (!said.has(notice)) notify(notice);
    said.add(notice);
  };
}
