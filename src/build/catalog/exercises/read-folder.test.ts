import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readChallenge, readTutorial } from './index.ts';

const settings = (more: object = {}) =>
  JSON.stringify({ title: 'T', description: 'D', example: 'tea', open: ['src/main.tsx'], ...more });

const tea = {
  'apps/tea/example.json': JSON.stringify({ title: 'Tea', description: 'Brews.' }),
  'apps/tea/src/main.tsx': "import './pot';",
  'apps/tea/src/pot.ts': "import './cup';",
  'apps/tea/src/cup.ts': '// cup',
  'checks/taste.ts': '// taste',
  'checks/unused.ts': '// unused',
  'tutorials/tea/01-boil/exercise.json': settings({ finished: { solution: ['src/main.tsx'] } }),
  'tutorials/tea/01-boil/checks.tsx':
    "import '../../../checks/taste'; import '../../../apps/tea/src/pot';",
  'tutorials/tea/01-boil/start/src/main.tsx': '// empty',
  'tutorials/tea/01-boil/start/src/pot.ts': '// cold',
  'tutorials/tea/02-pour/exercise.json': settings({ finished: { solution: ['src/pot.ts'] } }),
  'tutorials/tea/02-pour/checks.tsx': '',
};

function onDisk(changes: Record<string, string> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'exercises-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ ...tea, ...changes })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test('a step is its changes to the one before, over the files of the example', () => {
  const [boil, pour] = readTutorial('tea', onDisk()).steps;
  const [main, pot, cup] = [
    'apps/tea/src/main.tsx',
    'apps/tea/src/pot.ts',
    'apps/tea/src/cup.ts',
  ] as const;

  expect(boil).toMatchObject({ id: 'tutorial-tea-boil', address: '/tutorials/tea/' });
  expect(boil!.start.files).toEqual({ [main]: '// empty', [pot]: '// cold' });
  expect(boil!.solution).toEqual({ [main]: tea[main], [pot]: '// cold' });

  expect(pour).toMatchObject({ id: 'tutorial-tea-pour', address: '/tutorials/tea/pour/' });
  expect(pour!.start.files).toEqual({ ...boil!.solution, [cup]: tea[cup] });
  expect(pour!.solution).toEqual({ [main]: tea[main], [pot]: tea[pot], [cup]: tea[cup] });
});

test('checks bring what they import, but never a file that would cover the reader’s', () => {
  const { checks } = readTutorial('tea', onDisk()).steps[0]!;
  expect(Object.keys(checks.files).sort()).toEqual(['checks/taste.ts', checks.entry]);
});

test.each([
  ['exercise.json', '{', 'exercise.json is not valid'],
  ['exercise.json', settings({ opne: [] }), 'opne'],
  ['exercise.json', settings({ example: 'coffee' }), 'There is no example "coffee"'],
  ['exercise.json', settings({ open: ['src/jug.ts'] }), 'has no file src/jug.ts'],
  ['exercise.json', settings({ finished: { start: ['src/cup.ts'] } }), 'no step has changed'],
  ['start/src/cup.ts', '// cup', 'is a copy'],
  ['start/src/pot.ts', '// cold', 'is a copy'],
  ['start/src/pot.ts', "import './lid';", 'there is no file apps/tea/src/lid'],
])('a wrong %s (%s) is refused with its folder and the cause', (file, text, cause) => {
  const read = () => readTutorial('tea', onDisk({ [`tutorials/tea/02-pour/${file}`]: text }));
  expect(read).toThrow('examples/tutorials/tea/02-pour: ');
  expect(read).toThrow(cause);
});

test('an unknown name lists the known ones', () => {
  expect(() => readTutorial('coffee', onDisk())).toThrow('There are: tea.');
  expect(() => readChallenge('events')).toThrow(/no challenge "events".*event,/);
});
