import { test } from 'vitest';
import { listExampleIds, readExample, type Example } from '../../build/catalog/examples/index.ts';
import { expectNoDiagnostics } from './test-support/projects.ts';

const examples = listExampleIds().map((id) => readExample(id));
const isApp = ({ directory }: Example) => directory.startsWith('apps/');

test.each([
  ...examples.filter(isApp).map((app) => ({ name: app.id, members: [app] })),
  { name: 'lessons and recipes', members: examples.filter((example) => !isApp(example)) },
])('unedited, $name has no diagnostics', ({ members }) => expectNoDiagnostics(members));
