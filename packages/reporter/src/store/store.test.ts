import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import type { TestIdentity, UseRecord } from '../capture/capture';
import { baselineKey, currentWitnesses, findBaseline, recordBaseline, recordEffect } from './baselines';
import { sha256, statePath } from './files';
import { pruneStore } from './prune';
import { recordedTestKeys, testKey, writeTestRecord, type TestOutcome } from './run';

const NO_EFFECT = { requests: [], otherRequests: [], events: [] };

let root: string;
beforeEach(() => void (root = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-store-'))));
afterEach(() => fs.rmSync(root, { recursive: true }));

const named = (title: string, file = 'a.spec.ts', project = ''): TestIdentity => ({ project, file, titles: [title] });

function useOf(selector: string, { line = 5, route = '/', file = 'a.spec.ts' } = {}): UseRecord {
  const stack = [{ file, line, column: 1 }];
  const locator: UseRecord['locator'] = [{ method: 'locator', arg: selector, origin: stack }];
  return { locator, call: { action: 'click', strict: true }, stack, route, occurrence: 0, passed: true };
}

function remember(identity: TestIdentity, use: UseRecord, text = 'Save'): void {
  const look = { use, page: sha256(text).slice(0, 32), matched: [1], root: 0, witness: text };
  recordBaseline(root, identity, look, snapshotFromHtml(`<button>${text}</button>`), '9999');
}

const recalled = (identity: TestIdentity, use: UseRecord, notify = (_: string) => {}) =>
  findBaseline(root, identity, use, notify)?.snapshot.nodes.find((node) => 'text' in node)?.text;

describe('a baseline', () => {
  const entryFile = () => statePath(root, 'baselines', `${baselineKey('', "page.locator('#a')")}.json`);

  test('is found after its line has moved and its test was renamed', () => {
    remember(named('old'), useOf('#a'));
    expect(recalled(named('new'), useOf('#a', { line: 40 }))).toBe('Save');
  });

  test('belongs to one project', () => {
    remember(named('t'), useOf('#a'));
    expect(recalled(named('t', 'a.spec.ts', 'mobile'), useOf('#a'))).toBeUndefined();
  });

  test('is kept for each page that the locator is used on', () => {
    remember(named('t'), useOf('#a', { route: '/cart' }), 'Pay');
    remember(named('t'), useOf('#a', { route: '/profile' }), 'Save');
    expect(recalled(named('t'), useOf('#a', { route: '/cart' }))).toBe('Pay');
  });

  test('says nothing about the same locator in another file, on another page', () => {
    remember(named('t'), useOf('#a'));
    expect(recalled(named('u', 'b.spec.ts'), useOf('#a', { route: '/b', file: 'b.spec.ts' }))).toBeUndefined();
  });

  test('is replaced by a later look at the same step', () => {
    remember(named('t'), useOf('#a'), 'Save');
    remember(named('t'), useOf('#a'), 'Store');
    recordEffect(root, named('t'), { use: useOf('#a'), effect: NO_EFFECT });
    expect(currentWitnesses(root, '', useOf('#a'))).toEqual(['Store']);
  });

  test('in a newer format is named, skipped and never overwritten', () => {
    remember(named('t'), useOf('#a'));
    fs.writeFileSync(entryFile(), '{"version":2}');
    const notices: string[] = [];
    remember(named('t'), useOf('#a'), 'Store');
    expect(recalled(named('t'), useOf('#a'), (notice) => void notices.push(notice))).toBeUndefined();
    expect(notices).toEqual([expect.stringContaining('newer')]);
  });

  test.each(['', 'null', '{"version":1,"variants":[{}]}'])('that is corrupt (%j) is recorded afresh', (content) => {
    remember(named('t'), useOf('#a'));
    fs.writeFileSync(entryFile(), content);
    remember(named('t'), useOf('#a'), 'Store');
    expect(recalled(named('t'), useOf('#a'))).toBe('Store');
  });
});

describe('pruning', () => {
  const [first, second] = [named('first'), named('second')];

  function play(isWholeSuite: boolean, ...tests: [TestIdentity, TestOutcome, string[]][]): void {
    for (const [test, outcome, selectors] of tests) {
      const rest = { line: 1, isSerial: false, failures: [], drift: [], sources: {}, testIdAttribute: '' };
      writeTestRecord(root, { test, outcome, uses: selectors.map((selector) => useOf(selector)), ...rest });
    }
    const outcomes = Object.fromEntries(tests.map(([test, outcome]) => [testKey(test), outcome]));
    pruneStore(root, { startedAt: '', errors: [], ownEdits: [], outcomes }, isWholeSuite);
  }
  const kept = () => ['#a', '#b'].filter((selector) => recalled(first, useOf(selector)));

  beforeEach(() => {
    fs.writeFileSync(path.join(root, 'a.spec.ts'), '');
    remember(first, useOf('#a'));
    remember(second, useOf('#b'));
    play(true, [first, 'passed', ['#a']], [second, 'passed', ['#b']]);
  });

  test('drops what only a deleted test used', () => {
    play(true, [first, 'passed', ['#a']]);
    expect(kept()).toEqual(['#a']);
    expect(recordedTestKeys(root)).toEqual([testKey(first)]);
  });

  test('keeps what a filtered run left out', () => {
    play(false, [first, 'passed', ['#a']]);
    expect(kept()).toEqual(['#a', '#b']);
  });

  test('keeps what test.only left out', () => {
    fs.writeFileSync(path.join(root, 'a.spec.ts'), "test.only('first', () => {});");
    play(true, [first, 'passed', ['#a']]);
    expect(kept()).toEqual(['#a', '#b']);
  });

  test('keeps the tests of another config in the same folder', () => {
    play(true, [named('smoke', 'smoke.spec.ts'), 'passed', []]);
    expect(kept()).toEqual(['#a', '#b']);
  });

  test('keeps what a failing test no longer reaches, however often it fails', () => {
    for (let run = 0; run < 20; run++) play(false, [first, 'passed', ['#a']], [second, 'failed', []]);
    play(false, [first, 'passed', ['#a']]);
    expect(kept()).toEqual(['#a', '#b']);
  });
});
