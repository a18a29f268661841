import { z } from 'zod';
import { settingsSchema } from './schema';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** What the package ships as schema.json. Draft 7 is the one that every editor reads. */
export function settingsJsonSchema(): JsonSchema {
  return {
    title: 'pw-heal settings',
    // These two tell VS Code that the file is not strict JSON.
    allowComments: true,
    allowTrailingCommas: true,
    ...z.toJSONSchema(settingsSchema, { target: 'draft-7', io: 'input' }),
  };
}
