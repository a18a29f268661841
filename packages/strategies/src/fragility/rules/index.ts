import type { Rule } from '../rule';
import { absoluteXPath } from './absolute-xpath';
import { bareTag } from './bare-tag';
import { firstOrLast } from './first-or-last';
import { generatedClass } from './generated-class';
import { generatedId } from './generated-id';
import { inlineStyle } from './inline-style';
import { invalidSelector } from './invalid-selector';
import { layoutSelector } from './layout-selector';
import { longChain } from './long-chain';
import { longText } from './long-text';
import { markupAttribute } from './markup-attribute';
import { parentHop } from './parent-hop';
import { position } from './position';
import { rawCss } from './raw-css';
import { structure } from './structure';
import { stylingClass } from './styling-class';
import { textOnly } from './text-only';
import { unnamedRole } from './unnamed-role';
import { utilityClass } from './utility-class';
import { volatileText } from './volatile-text';
import { xpath } from './xpath';

export const RULES: Rule[] = [
  absoluteXPath,
  bareTag,
  firstOrLast,
  generatedClass,
  generatedId,
  inlineStyle,
  invalidSelector,
  layoutSelector,
  longChain,
  longText,
  markupAttribute,
  parentHop,
  position,
  rawCss,
  structure,
  stylingClass,
  textOnly,
  unnamedRole,
  utilityClass,
  volatileText,
  xpath,
];
