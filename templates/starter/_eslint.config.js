import { boundaries } from '@de-comp/eslint-config';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/next-env.d.ts', '.yarn', 'link-workspaces.cjs']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  boundaries(),
  {
    files: ['apps/*/{src,app}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/test-support/**', '**/test-support.*'],
    rules: { 'de-comp/no-unhandled-actions': 'error' },
  },
);
