import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { JsonTestResults } from 'vitest/reporters';

const jsdom = `// @vitest-environment jsdom
  import { act, render, screen } from '@testing-library/react';
  import userEvent from '@testing-library/user-event';`;

/** Test files that must get the same verdicts in the Tests tab and in a download. */
export const testCorpus: Record<string, string> = {
  'a.spec.ts': `const shared = vi.fn();
    test('diff', () => expect({ f: 212 }).toEqual({ f: 210 }));
    test('calls a mock', () => { shared(); });
    test('finds it cleared', () => expect(shared).not.toHaveBeenCalled());
    test('does not await', () => { expect(Promise.resolve(1)).resolves.toBe(1); });
    test('counted', () => { expect.assertions(1); });
    test('slow', () => new Promise(() => {}), 20);
    test('time limit', ({ task }) => expect(task.timeout).toBe(60_000));
    test('document', () => { document.createElement('p'); });
    test('no DOM', () => expect([typeof window, typeof localStorage]).toEqual(['undefined', 'undefined']));
    test('globals', () => { aroundEach; aroundAll; assertType; chai; vitest; });
    test('env', () => { vi.stubEnv('A', 'b'); expect(import.meta.env).toMatchObject({ A: 'b', DEV: true, MODE: 'test' }); });
    test('a long loop', () => { for (const end = Date.now() + 1500; Date.now() < end; ); });
    test('a body needs no later task', async () => {
      let read;
      void Response.json(['é']).json().then((value) => (read = value));
      for (let turn = 0; turn < 200; turn++) await 0;
      expect(read).toEqual(['é']);
    });
    test('setImmediate', () => new Promise(setImmediate));
    describe('group', () => {
      const order: number[] = [];
      for (const n of [1, 2]) afterEach(() => void order.push(n));
      test.each([1, 2])('each %i', (n) => expect(n).toBeLessThan(2));
      test('hooks', () => expect(order).toEqual([2, 1, 2, 1]));
      test.todo('later');
    });`,
  'b.test.tsx': `${jsdom}
    test('leaves a mess', () => { localStorage.left = 1; Object.assign(Array.prototype, { mess: 1 }); });
    test('hangs in act', async () => { await act(() => new Promise(() => {})); }, 50);
    afterAll(() => void vi.useFakeTimers());`,
  'c.test.tsx': `${jsdom}
    test('starts clean', () => expect([localStorage.length, 'mess' in []]).toEqual([0, false]));
    test('typing', async () => {
      render(<input autoFocus />);
      await userEvent.keyboard('tea');
      expect(screen.getByRole<HTMLInputElement>('textbox').value).toMatchInlineSnapshot('"tea"');
    });
    test('cleaned up', () => { console.log('a log'); expect(document.body.innerHTML).toBe(''); });
    test('matchMedia', () => { matchMedia('print'); });`,
  'd.test.js': `test.only('only', () => {}); test('other', () => {});`,
  'e.test.ts': '\nconst = 1;',
  'f.test.ts': 'export {};',
};

/** Runs the corpus in `folder` with the starters' settings. Gives lines such as `failed group > name`. */
export function verdictsInDownload(folder: string): Record<string, string[]> {
  mkdirSync(folder, { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  cpSync('templates/starter/_vitest.config.ts', join(folder, 'vitest.config.ts'));
  for (const [name, text] of Object.entries(testCorpus)) writeFileSync(join(folder, name), text);
  const command = 'node_modules/vitest/vitest.mjs run --allowOnly --reporter json --outputFile out';
  spawnSync(process.execPath, command.split(' '), { cwd: folder });
  const { testResults }: JsonTestResults = JSON.parse(readFileSync(join(folder, 'out'), 'utf8'));
  return Object.fromEntries(
    testResults.map(({ name, status, assertionResults }) => {
      const verdicts = assertionResults.map(
        ({ status, ancestorTitles, title }) =>
          `${status.replace('todo', 'skipped')} ${[...ancestorTitles, title].join(' > ')}`,
      );
      return [basename(name), verdicts.length > 0 ? verdicts : [`${status} The file itself`]];
    }),
  );
}
