import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readTree, writeTree } from '../test-support/sandbox.ts';
import { applyWithJournal, undoInterrupted } from './journal.ts';

const before = { 'package.json': '{}', 'a.ts': 'old a', 'b.ts': 'old b', 'gone.ts': 'gone' };
const after = { 'package.json': '{}', 'a.ts': 'new a', 'b.ts': 'new b', 'new.ts': 'new' };

function project() {
  const root = fs.mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  vi.spyOn(console, 'log').mockImplementation(() => {});
  writeTree(root, before);
  const apply = () =>
    applyWithJournal(root, [
      { kind: 'edit', path: join(root, 'a.ts'), before: 'old a', content: 'new a' },
      { kind: 'remove', path: join(root, 'gone.ts'), before: 'gone' },
      { kind: 'create', path: join(root, 'new.ts'), content: 'new' },
      { kind: 'edit', path: join(root, 'b.ts'), before: 'old b', content: 'new b' },
    ]);
  return { root, apply };
}

/** Fails the calls of `names` after the first `count`. The first write to fail gets half way. */
function failsAfter(count, names, work) {
  const spies = names.map((name) => {
    const real = fs[name];
    return vi.spyOn(fs, name).mockImplementation((...args) => {
      if (count-- > 0) return real(...args);
      if (count === -1 && name === 'writeFileSync') real(args[0], args[1].slice(0, 2), args[2]);
      throw new Error('ENOSPC: no space left on device');
    });
  });
  try {
    work();
    return false;
  } catch (error) {
    expect(error.message).toContain('ENOSPC');
    return true;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

// A killed process changes nothing more, so it does not clean up either.
const isKilledAfter = (count, work) =>
  failsAfter(count, ['writeFileSync', 'renameSync', 'unlinkSync', 'rmSync', 'chmodSync'], work);

test('wherever the process is killed, and then the undo too, the next run finishes the work', () => {
  let kills = 0;
  for (let first = 0, isKilled = true; isKilled; first++) {
    for (let second = 0, isUndoKilled = true; isUndoKilled; second++) {
      const { root, apply } = project();
      isKilled = isKilledAfter(first, apply);
      if (!isKilled) break;
      kills++;
      isUndoKilled = isKilledAfter(second, () => undoInterrupted(root, false));
      undoInterrupted(root, false);
      expect(readTree(root)).toEqual(before);
      apply();
      expect(readTree(root)).toEqual(after);
    }
  }
  expect(kills).toBeGreaterThan(30);
});

test('what the user edits after a kill stays', () => {
  const { root, apply } = project();
  expect(failsAfter(0, ['rmSync'], apply)).toBe(true);
  const edits = { 'a.ts': 'new a, edited', 'new.ts': 'new, edited', 'gone.ts': 'mine' };
  writeTree(root, edits);

  undoInterrupted(root, false);
  expect(readTree(root)).toEqual({ ...before, ...edits });
});

test.each([0, 1, 2, 3])('a disk that is full after %i writes changes nothing', (count) => {
  const { root, apply } = project();
  expect(failsAfter(count, ['writeFileSync'], apply)).toBe(true);
  expect(readTree(root)).toEqual(before);
});

test.each([
  ['leaves the project', { pid: 0, steps: [{ path: '../outside.ts', before: 'YQ==' }] }],
  ['Another upgrade is running', { pid: process.ppid, steps: [] }],
  ['is damaged', { steps: [{}] }],
])('a journal is not undone if it %s', (message, journal) => {
  const { root } = project();
  writeTree(root, { '.de-comp-journal': JSON.stringify({ version: 1, ...journal }) });
  expect(() => undoInterrupted(root, false)).toThrow(message);
});
