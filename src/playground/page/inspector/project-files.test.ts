import { expect, test } from 'vitest';
import { listExports, placeTest } from './project-files.ts';

test('lists what the code files export', () => {
  const files = {
    'src/a.ts': 'class Hidden {}\r\nexport class A {}\r\nexport function buildA() {}',
    'notes.md': 'export class B {}',
  };
  expect(listExports(files)).toEqual([
    { name: 'A', file: 'src/a.ts' },
    { name: 'buildA', file: 'src/a.ts' },
  ]);
});

test('a second copy replaces nothing, and imports its own fixture', () => {
  const copied = {
    fileName: 'a.recorded.test.ts',
    beside: 'app/a.ts',
    code: "import { reply1 } from './a.recorded.fixture';",
    fixture: { fileName: 'a.recorded.fixture.ts', code: 'second' },
    notes: [],
  };
  expect(placeTest({ 'app/a.ts': '', 'app/a.recorded.fixture.ts': 'first' }, copied)).toEqual({
    'app/a-2.recorded.test.ts': "import { reply1 } from './a-2.recorded.fixture';",
    'app/a-2.recorded.fixture.ts': 'second',
  });
});
