// The app's history as `heal` uses it: its diff, and the commit behind a line. Nothing is read until a locator asks.
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { relativePath } from '@pw-heal/reporter/store/files';
import { readGreenCommit } from '@pw-heal/reporter/store/green';
import { memo, remember } from '@pw-heal/strategies/cache';
import type { SourceCause } from '@pw-heal/strategies/diff/cause';
import { openDiff, type AppDiff } from '@pw-heal/strategies/diff/diff';
import type { Cause } from '../types';
import { attempt } from '../attempt';
import { git, noRepository, topOf } from '../git';
import type { Project } from '../project';
import { globMatcher, looksLikeTestFile } from '../source/test-code';
import { FETCH_HISTORY, guessBases, isShallow, namedBase, type Base } from './base';
import { MOST_FILES, readChanges } from './changes';

export interface AppHistory {
  diff: AppDiff;
  /** Adds the commit. */
  attribute: (cause: SourceCause) => Cause;
  /** The revision to start, when the suite's own repository has one. */
  base: () => Base | undefined;
  /** Why no diff could be read, and what would help. */
  lack: () => string | undefined;
}

export function openAppHistory({ root, settings }: Project, named: string | undefined): AppHistory {
  const { repository } = settings.base;
  const top = repository === undefined ? attempt(() => topOf(root)) : repositoryAt(path.resolve(root, repository));
  if (!top && named !== undefined)
    throw noRepository('--base', root, "set base.repository to the app's, or use --base-url");
  let bases = top && named !== undefined ? [namedBase(top, named) ?? []].flat() : undefined;
  const allBases = (): Base[] => (bases ??= top ? guessBases(top, readGreenCommit(root)) : []);

  const [isIncluded, isExcluded] = [globMatcher(settings.testCode.include), globMatcher(settings.testCode.exclude)];
  const isTest = (file: string, text?: string): boolean => {
    const own = relativePath(root, path.join(top ?? '', file));
    return !isExcluded(own) && (isIncluded(own) || looksLikeTestFile(file, text));
  };
  const changesOf = memo(({ commit }: Base) => {
    const files = readChanges(top ?? '', commit, isTest);
    return { files, diff: openDiff(files ?? []) };
  });
  let used: Base | undefined;
  const commits = new Map<string, Cause['commit']>();

  return {
    diff: {
      trace(wanted) {
        for (const base of allBases()) {
          const traces = changesOf(base).diff.trace(wanted);
          if (traces.length) return ((used = base), traces);
        }
        return [];
      },
    },
    attribute({ change, file, line, lost }) {
      const since = allBases().at(-1)?.commit ?? 'HEAD';
      const commit = remember(commits, JSON.stringify([file, line, lost]), () =>
        commitBehind(top ?? '', since, { file, line, lost }),
      );
      return { change, file, line, commit };
    },
    base: () =>
      repository === undefined
        ? (used ?? allBases().find((base) => changesOf(base).files?.length) ?? allBases().at(-1))
        : undefined,
    lack() {
      if (!top)
        return `The app's diff was not read, as there is no git repository here. If the app has one, name it in the setting base.repository.`;
      const all = allBases().map((base) => changesOf(base).files);
      if (all.includes(undefined))
        return `The app's diff was not read, as it has more than ${MOST_FILES} files. Name a later revision with --base.`;
      if (all.some((files) => files?.length)) return undefined;
      if (isShallow(top)) return `The app's diff was not read, as this is a shallow clone. ${FETCH_HISTORY}`;
      const since = allBases().at(-1)?.name;
      return `No file of the app has changed${since ? ` since ${since}` : ''}. If it is in another repository, name that in the setting base.repository.`;
    },
  };
}

function repositoryAt(folder: string): string {
  const top = fs.existsSync(folder) ? topOf(folder) : undefined;
  if (top) return top;
  throw new KnownError(
    'NOT_A_REPOSITORY',
    `git finds no repository at ${folder}.`,
    "Set base.repository to a clone of the app's repository, or remove the setting.",
  );
}

/** The commit that took the old string away. Blame alone would name whichever touched the line last. */
function commitBehind(top: string, since: string, { file, line, lost }: Omit<SourceCause, 'change'>): Cause['commit'] {
  const range = `${since}..HEAD`;
  const picked =
    lost &&
    git(top, 'log', '-1', '--no-show-signature', '--format=%H', `-S${lost.raw}`, range, '--', lost.file)?.trim();
  const blamed =
    picked ||
    /^([\da-f]+) (?![^]*^boundary$)/m.exec(
      git(top, 'blame', '--porcelain', `-L${line},${line}`, `^${since}`, '--', file) ?? '',
    )?.[1];
  const [id, subject] =
    (blamed && git(top, 'show', '-s', '--no-show-signature', '--format=%h%n%s', blamed)?.split('\n')) || [];
  return id && subject !== undefined ? { id, subject } : null;
}
