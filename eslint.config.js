import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = 'packages/*/src/**/*.ts';
const TESTS = '**/*.test.ts';

const ACROSS_PACKAGES = {
  regex: String.raw`^(\.\./)+(packages/)?(cli|reporter|strategies)/src/`,
  message: 'Import another package by name: @pw-heal/NAME/file.',
};
const NODE = {
  regex: `^(node:.+|${builtinModules.join('|')}|playwright.*|@playwright/.+)$`,
  message: 'strategies is pure: no files, processes or browser.',
};
const DOORS = ['api', 'commands', 'mcp', 'review', 'watch'];
const toDoor = (depth) => ({
  regex: `^${depth ? String.raw`(\.\./){${depth}}` : String.raw`\./`}(${DOORS.join('|')}|cli$)(/|$)`,
  message: 'The core imports no way in: move what both need into the core.',
});
const upwards = (...names) => ({
  regex: `^@pw-heal/(${names.join('|')})(/|$)`,
  message: 'Imports run one way: cli -> reporter -> strategies.',
});

/** `no-restricted-imports` does not see `import()`, so each pattern is stated for both. */
const forbid = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns }],
  'no-restricted-syntax': [
    'error',
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', String.raw`\x2f`)}/]`,
      message,
    })),
  ],
});

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/.pw-heal/',
    '**/test-results/',
    '**/playwright-report/',
    'bench/upgrades/',
    'bench/flows/{apps,unseen}/',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: [SOURCE],
    ignores: [TESTS],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['packages/cli/**'], rules: forbid(ACROSS_PACKAGES) },
  ...[0, 1, 2, 3, 4].map((depth) => ({
    files: [`packages/cli/src/${'*/'.repeat(depth)}*.ts`],
    ignores: [`packages/cli/src/{${DOORS}}/**`, 'packages/cli/src/{cli,launch}.ts'],
    rules: forbid(ACROSS_PACKAGES, toDoor(depth)),
  })),
  { files: ['packages/reporter/**'], rules: forbid(ACROSS_PACKAGES, upwards('cli')) },
  { files: ['packages/strategies/**'], rules: forbid(ACROSS_PACKAGES, upwards('cli', 'reporter')) },
  {
    files: ['packages/strategies/**'],
    ignores: [TESTS],
    rules: forbid(ACROSS_PACKAGES, upwards('cli', 'reporter'), NODE),
  },
  // Tests look into JSON that the product printed, and the assertion is the check on its shape.
  { files: [TESTS, 'test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['fixtures/**/*.js'], languageOptions: { globals: globals.browser } },
);
