import { anchorMatch } from './anchor';
import { attributeMatch } from './attribute';
import type { Strategy } from './strategy';
import { structuralMatch } from './structural';
import { textMatch } from './text';

/** From the most deliberate evidence to the most circumstantial. */
export const STRATEGIES: Strategy[] = [attributeMatch, textMatch, structuralMatch, anchorMatch];
