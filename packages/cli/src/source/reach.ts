// Every edit is tried on every recorded locator, and nearly all of those pairs have nothing to do with each other.
import { memo } from '@pw-heal/strategies/cache';
import { allLinks, type Locator } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import type { Change } from './change';
import { siteOf, type Modules } from './modules';
import { entriesOf, recordedText } from './trace';

type ValueChange = Extract<Change, { kind: 'value' }>;

/** A quick test that no locator which the changes reach can fail. */
export function roughReach(changes: Change[], modules: Modules): (locator: Locator) => boolean {
  const marks = changes.flatMap((change) => (change.kind === 'value' ? markOf(change) : []));
  const stretches = changes
    .flatMap((change) => (change.kind === 'value' ? [] : change.kind === 'calls' ? change.calls : change.call))
    .map((call) => ({ ...siteOf(call), lastLine: siteOf(call, call.end).line }));
  return (locator) => {
    const { sites, text } = outlineOf(locator);
    return (
      marks.some((mark) => text.includes(mark)) ||
      stretches.some(({ file, line, lastLine }) =>
        sites.some((site) => line <= site.line && site.line <= lastLine && modules.realName(site.file) === file),
      )
    );
  };
}

/** Text that every use of an edited value has in it, so that other links are passed over without reading their files. */
export function markOf({ node, was }: ValueChange): string {
  const { kind } = node;
  const isFixed =
    ts.isLiteralExpression(node) || kind === ts.SyntaxKind.TrueKeyword || kind === ts.SyntaxKind.FalseKeyword;
  if (isFixed) return was;
  const head = ts.isTemplateExpression(node) ? node.head.text : '';
  return was.startsWith(head) ? head : '';
}

const outlineOf = memo((locator: Locator) => ({
  sites: allLinks(locator).flatMap(({ origin }) => origin?.[0] ?? []),
  text: allLinks(locator)
    .flatMap(entriesOf)
    .map(([, value]) => recordedText(value))
    .join('\n'),
}));
