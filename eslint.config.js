import { boundaries } from '@de-comp/eslint-config';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const privateCode = '\\.\\./(packages|scripts)/|playground/(page|frame|worker)/';
const forbidImports = (regex) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message: 'See docs/layout.md.' }] }],
});

export default defineConfig(
  globalIgnores(['**/dist', '.astro', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      // A fixture has a config of its own, so the parser cannot guess the root.
      parserOptions: { tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['tests/**', '**/*.test.*', '**/*.test-d.*', '**/test-support/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    // Starting code imports what its task will need.
    files: ['examples/{tutorials,challenges}/**/start/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  {
    // `de-comp add` copies these, and create-vite's `erasableSyntaxOnly` refuses such properties.
    files: ['examples/{components,data,shared,recipes}/**/*.ts', 'templates/samples/**/*.ts'],
    rules: { '@typescript-eslint/parameter-properties': 'error' },
  },
  // .dependency-cruiser.js has the import rules of every other kind of file.
  { files: ['src/{components,pages}/**/*.astro'], rules: forbidImports(privateCode) },
  // The Astro plugin lints a page's `<script>` as a file inside the page.
  {
    files: ['src/{components,pages}/**/*.astro/*'],
    rules: forbidImports(`${privateCode}|/build/|^node:`),
  },
  boundaries({ root: 'examples' }),
  boundaries({ root: 'examples/tutorials/*/*/{start,solution}' }),
  boundaries({ root: 'examples/{lessons,recipes}/*', structure: 'folders' }),
  {
    // A lesson keeps only the parts that it teaches, so most have no localization contract.
    files: ['examples/lessons/**'],
    ignores: ['examples/lessons/localization-*/**'],
    rules: { 'de-comp/no-literal-text': 'off' },
  },
);
