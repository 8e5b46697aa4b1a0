// @vitest-environment jsdom
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import type { Files } from '../../../shared/example.ts';
import { readDraft } from './draft.ts';
import { FilesCubit } from './files-cubit.ts';
import fixture from './fixtures/draft-v1.json';
import { NoticesCubit } from './notices-cubit.ts';
import { damaged, main, old, teaChanges, teaFiles } from './test-support/tea.ts';

const [draftKey, draftText] = Object.entries(fixture)[0]!;
let page = new AbortController();

function open(original: Files = teaFiles) {
  const notices = new NoticesCubit();
  const files = new FilesCubit({ id: 'tea', files: original, entry: main }, notices, page.signal);
  const press = (label: string) =>
    notices.state
      .flatMap(({ actions = [] }) => actions)
      .find((action) => action.label === label)!
      .run();
  return { files, press, said: () => notices.state.map(({ text }) => text).join(' ') };
}

function leavePage() {
  page.abort();
  page = new AbortController();
}

function fillStorage() {
  return vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
}

afterEach(() => {
  leavePage();
  vi.restoreAllMocks();
  localStorage.clear();
});

test('a draft of version 1 opens', () => {
  localStorage.setItem(draftKey, draftText);
  expect(open().files.state.changes).toEqual(teaChanges);
});

test('edits are saved, and a draft with none left is removed', () => {
  const { files } = open();
  files.rename(old, 'lessons/tea/src/young.ts');
  expect(Object.keys(open().files.state.files)).toEqual([main, 'lessons/tea/src/young.ts']);
  files.rename('lessons/tea/src/young.ts', old);
  expect(localStorage.length).toBe(0);
});

test('a reset can be undone until the next edit', () => {
  const { files, press, said } = open();
  files.write(main, 'mine');
  files.reset();
  expect(open().files.state.changes).toEqual({});
  press('Undo');
  expect(open().files.state.files[main]).toBe('mine');
  files.reset();
  files.write(main, 'newer');
  expect(said()).toBe('');
});

test('a draft of an older example outlives edits to the new one, and can be restored', () => {
  localStorage.setItem(draftKey, draftText);
  const newer = { ...teaFiles, [main]: 'export const cups = 3;' };
  const first = open(newer);
  expect(first.files.state.files).toEqual(newer);
  first.files.write(main, 'on the new version');
  leavePage();

  const { files, press, said } = open(newer);
  expect(said()).toContain('has changed since you edited 3 files');
  press('Restore draft');
  expect(files.state.changes).toEqual(teaChanges);
  expect(said()).not.toContain('has changed');
  press('Undo');
  expect(files.state.files[main]).toBe('on the new version');
  press('Discard');
  expect(localStorage.getItem(draftKey)).toBeNull();
  press('Undo');
  expect(localStorage.getItem(draftKey)).toBe(draftText);
});

test('an older draft stays stored if restoring it cannot be saved', () => {
  localStorage.setItem(draftKey, draftText);
  const { press } = open({ ...teaFiles, [main]: 'changed' });
  fillStorage();
  press('Restore draft');
  expect(localStorage.getItem(draftKey)).toBe(draftText);
});

test('a damaged or newer draft is reported and never overwritten', () => {
  const newer = fc.constant(draftText.replace('"version":1', '"version":2'));
  fc.assert(
    fc.property(fc.oneof(damaged(draftText), fc.json(), newer), (text) => {
      leavePage();
      localStorage.clear();
      localStorage.setItem(draftKey, text);
      const { files, said } = open();
      expect(files.state.files[main]).toBeTypeOf('string');
      if (readDraft(text)) return;
      expect(said()).toContain('could not be read');
      files.write(main, 'fresh');
      expect(Object.values(localStorage)).toContain(text);
      expect(open().files.state.changes).toEqual({ [main]: 'fresh' });
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('full storage is reported, and saving resumes once there is room', () => {
  const { files, said } = open();
  const full = fillStorage();
  files.write(main, 'one');
  expect([files.state.files[main], said()]).toEqual(['one', expect.stringContaining('full')]);
  full.mockRestore();
  files.write(old, 'two');
  expect([open().files.state.changes, said()]).toEqual([{ [main]: 'one', [old]: 'two' }, '']);
});

test('two playgrounds of one example build on each other’s edits', () => {
  const [left, right] = [open().files, open().files];
  left.write(main, 'left');
  right.write(old, 'right');
  expect(left.state.changes).toEqual({ [main]: 'left', [old]: 'right' });
});
