import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const tsconfigRootDir = fileURLToPath(new URL('..', import.meta.url));
const banned = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});
const shell = ['electron', 'svelte', 'svelte/*', '**/renderer/**', '**/electron/**'];

export default ts.config(
  { ignores: ['dist/', 'test-results/', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser }, parserOptions: { tsconfigRootDir } },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{core,electron,renderer,build}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['core/**'], rules: banned([...shell, 'node:*'], 'core is pure: only core/cli touches Node.') },
  { files: ['core/cli/**'], rules: banned(shell, 'core knows nothing of the app.') },
);
