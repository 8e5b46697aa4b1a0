import { expect, test } from 'vitest';
import { importedSpecifiers } from './imports.ts';

test('finds static and dynamic imports, and no other call', () => {
  const text = `import 'a'; import { b } from 'b'; await import(\n'c'); from('d'); // import('e')`;
  expect(importedSpecifiers(text)).toEqual(['a', 'b', 'c']);
});
