import { expect, test } from 'vitest';
import { addBoundaries } from './flat-config.ts';

const header = `import { boundaries } from '@de-comp/eslint-config'`;
const entry = '...boundaries({ gradual: true })';

test.each([
  [
    "create-vite's",
    `import js from '@eslint/js'\nimport {\n  defineConfig,\n} from 'eslint/config'\n\nexport default defineConfig([\n  js.all,\n])\n`,
    `import js from '@eslint/js'\nimport {\n  defineConfig,\n} from 'eslint/config'\n${header}\n\nexport default defineConfig([\n  js.all,\n  ${entry},\n])\n`,
  ],
  [
    "Next.js's",
    `import next from "next";\n\nconst config = [\n  ...next\n];\n\nexport default config;\n`,
    `import next from "next";\n${header.replaceAll("'", '"')};\n\nconst config = [\n  ...next,\n  ${entry}\n];\n\nexport default config;\n`,
  ],
  [
    "typescript-eslint's",
    `export default tseslint.config({ a: [1] }, b)`,
    `${header}\nexport default tseslint.config({ a: [1] }, b, ${entry})`,
  ],
  [
    'a typed',
    `// @ts-check\n/** Ours. */\nconst all: Linter.Config[] = []\nexport default all satisfies unknown[]`,
    `// @ts-check\n${header}\n/** Ours. */\nconst all: Linter.Config[] = [${entry}]\nexport default all satisfies unknown[]`,
  ],
  [
    'a CommonJS',
    `'use strict';\nconst js = require('@eslint/js');\nmodule.exports = [js.all];`,
    `'use strict';\nconst js = require('@eslint/js');\nconst { boundaries } = require('@de-comp/eslint-config');\nmodule.exports = [js.all, ${entry}];`,
  ],
  [
    'a Windows',
    `\uFEFFimport js from 'js'\r\nexport default [\r\n\tjs\r\n]\r\n`,
    `\uFEFFimport js from 'js'\r\n${header}\r\nexport default [\r\n\tjs,\r\n\t${entry}\r\n]\r\n`,
  ],
  [
    'a misleading',
    '// export default [\nexport default [\n  { a: /]/, b: `${[]}]` } // ]\n]',
    `// export default [\n${header}\nexport default [\n  { a: /]/, b: \`\${[]}]\` }, // ]\n  ${entry}\n]`,
  ],
])('%s config gets the rules last, in its own style', (_, before, after) => {
  expect(addBoundaries(before, [])).toBe(after);
});

test('a pattern stays text', () => {
  expect(addBoundaries('export default []', ["it's/$&*", 'b'])).toContain(
    `ui: ['it\\'s/$&*', 'b']`,
  );
});

test.each([
  'export default antfu({ react: true })',
  'export default compat.config({ extends: [] })',
  'export default [a].map(relax)',
  'export default { rules: {} }',
  "import shared from 'shared'\nexport default shared",
  "export { default } from 'shared'",
  "import boundaries from 'eslint-plugin-boundaries'\nexport default [boundaries]",
  'const a = b, b = a\nexport default a',
  'export default [',
  'export default ["]',
  '',
])('is not sure of %j', (source) => {
  expect(addBoundaries(source, [])).toBeUndefined();
});
