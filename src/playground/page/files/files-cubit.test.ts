// @vitest-environment jsdom
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { diffFiles, exampleVersion } from '../../../shared/changes.ts';
import type { Files } from '../../../shared/example.ts';
import { limits } from '../../protocol/limits.ts';
import { readDraft } from './draft.ts';
import { FilesCubit } from './files-cubit.ts';
import fixture from './fixtures/draft-v1.json';
import fixture2 from './fixtures/draft-v2.json';
import { NoticesCubit } from './notices-cubit.ts';
import { TabsCubit } from './tabs-cubit.ts';
import { damaged, main, old, teaChanges, teaFiles } from './test-support/tea.ts';

const [draftKey, draftText] = Object.entries(fixture)[0]!;
const keyOf = (path: string) => `${draftKey}:2:${path}`;
const changesOf = ({ state }: FilesCubit) => diffFiles(teaFiles, state.files);
let page = new AbortController();

function open(original: Files = teaFiles) {
  const notices = new NoticesCubit();
  const files = new FilesCubit(
    { id: 'tea', files: original, entry: main, base: exampleVersion(original) },
    notices,
    page.signal,
  );
  const press = (label: string) =>
    notices.state
      .flatMap(({ actions = [] }) => actions)
      .find((action) => action.label === label)!
      .run();
  return { files, press, said: () => notices.state.map(({ text }) => text).join(' ') };
}

const reload = () => (leavePage(), open().files);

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

test.each([fixture, fixture2])('the draft of fixture %$ opens, and outlasts an edit', (items) => {
  Object.assign(localStorage, items);
  const { files } = open();
  expect(changesOf(files)).toEqual(teaChanges);
  const full = fillStorage();
  files.write(main, 'refused');
  full.mockRestore();
  expect(changesOf(reload())).toEqual(teaChanges);
  reload().write(main, teaFiles[main]);
  expect(changesOf(reload())).toEqual({ ...teaChanges, [main]: undefined });
});

test('the copies of version 1 open', () => {
  Object.assign(localStorage, fixture2);
  expect(open().files.earlier.attempt()).toEqual({ [main]: 'an attempt' });
});

test('edits are saved, and a draft with none left is removed', () => {
  const { files } = open();
  const original = files.state.files;
  files.delete(old);
  files.write('lessons/tea/src/young.ts', '');
  expect(Object.keys(open().files.state.files)).toEqual([main, 'lessons/tea/src/young.ts']);
  files.replace(original, 'Replaced.');
  expect(localStorage.length).toBe(0);
});

test('after any edits, undoing all gives the start and redoing all gives the end', () => {
  const path = fc.constantFrom(main, old, 'lessons/tea/src/a.ts', 'lessons/tea/src/b.css');
  const text = fc.string({ maxLength: 3 });
  const edit = fc.oneof(
    fc.tuple(path, text, fc.boolean()).map((args) => (f: FilesCubit) => f.write(...args)),
    fc.dictionary(path, text).map((all) => (f: FilesCubit) => f.replace(all, 'Replaced.')),
    path.map((each) => (f: FilesCubit) => f.delete(each)),
    fc.constantFrom<(f: FilesCubit) => unknown>(
      (f) => f.reset(),
      (f) => f.restore(f.earlier.list().at(-1)?.changes ?? {}),
      (f) => f.travel('undo'),
      (f) => f.travel('redo'),
    ),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
      localStorage.clear();
      const files = reload();
      for (const apply of edits) apply(files);
      const seen = [files.state.files];
      while (files.travel('undo')) seen.push(files.state.files);
      expect(seen.pop()).toEqual(teaFiles);
      for (const expected of seen.reverse()) {
        files.travel('redo');
        expect(files.state.files).toEqual(expected);
      }
      const { files: end, paths, edited } = files.state;
      expect(paths).toEqual(Object.keys(end).sort());
      expect(edited.toSorted()).toEqual(Object.keys(changesOf(files)).sort());
      expect(reload().state.files).toEqual(end);
    }),
    { seed: 19, numRuns: 200 },
  );
});

test('a change to many files is one step, in order with typing', () => {
  const { files } = open();
  files.replace({ [main]: 'renamed', [old]: 'renamed' }, 'Renamed.');
  files.write(main, 'renamed a', true);
  files.write(main, 'renamed ab', true);
  files.travel('undo');
  expect(changesOf(files)).toEqual({ [main]: 'renamed', [old]: 'renamed' });
  files.travel('undo');
  expect(changesOf(files)).toEqual({});
});

test('what Reset replaced outlasts further edits, resets and a reload', () => {
  const { files } = open();
  for (const text of ['mine', ' ']) {
    files.write(main, text);
    files.reset();
  }
  const later = reload();
  later.write(old, 'newer');
  later.restore(later.earlier.list()[1]!.changes);
  expect(changesOf(later)).toEqual({ [main]: 'mine' });
  expect(later.earlier.list()[0]!.changes).toEqual({ [old]: 'newer' });

  for (let count = 0; count < limits.earlierCopies; count++) later.restore({ [old]: `${count}` });
  expect(later.earlier.list()).toHaveLength(limits.earlierCopies);
});

test('the attempt is the reader’s own last answer, never the solution with an edit', () => {
  const { files } = open();
  const answerThenSolve = (text: string) => {
    files.write(main, text);
    files.replace({ ...teaFiles, [main]: 'solution' }, 'Solved.', 'solution');
    return files.earlier.attempt()?.[main];
  };
  expect(answerThenSolve('first')).toBe('first');
  expect(answerThenSolve('solution ')).toBe('first');
  files.reset();
  expect(answerThenSolve('second')).toBe('second');
  files.travel('undo');
  expect(answerThenSolve('third')).toBe('third');
  files.restore(files.earlier.attempt()!);
  expect(answerThenSolve('fourth')).toBe('fourth');
  expect(reload().earlier.attempt()).toEqual({ [main]: 'fourth' });
});

test('a key stores only its file, and keeps the lists of paths', () => {
  const { files } = open();
  files.replace({ [main]: 'a', [old]: 'b' }, 'Replaced.');
  const before = files.state;
  const setItem = vi.spyOn(Storage.prototype, 'setItem');
  files.write(main, 'ab');
  expect(setItem.mock.calls).toEqual([[keyOf(main), '+ab']]);
  expect(files.state.paths).toBe(before.paths);
  expect(files.state.edited).toBe(before.edited);
});

test('a reload keeps the tabs whose files still exist', () => {
  const { files } = open();
  const tabs = () => new TabsCubit('page', [main], files.state, main);
  tabs().open(old);
  expect(tabs().state).toEqual({ tabs: [main, old], active: old });
  files.delete(old);
  expect(tabs().state).toEqual({ tabs: [main], active: main });
});

test('adding tests to an example does not outdate its drafts', () => {
  localStorage.setItem(draftKey, draftText);
  const { files, said } = open({ ...teaFiles, 'lessons/tea/src/main.test.ts': '' });
  expect([files.state.edited.toSorted(), said()]).toEqual([Object.keys(teaChanges).sort(), '']);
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
      expect(changesOf(open().files)).toEqual({ [main]: 'fresh' });
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('full storage is reported, and saving resumes once there is room', () => {
  const { files, said } = open();
  const full = fillStorage();
  files.write(main, 'one');
  expect([files.state.files[main], said()]).toEqual(['one', expect.stringContaining('full')]);
  const leavesFreely = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect(leavesFreely()).toBe(false);
  full.mockRestore();
  files.write(old, 'two');
  expect(leavesFreely()).toBe(true);
  expect([changesOf(open().files), said()]).toEqual([{ [main]: 'one', [old]: 'two' }, '']);
});

test('undo never takes back what was typed in another playground', () => {
  const [left, right] = [open().files, open().files];
  left.write('lessons/tea/src/a.ts', 'left');
  left.replace({ ...left.state.files, [main]: 'left', [old]: 'left' }, 'Replaced.');
  right.write(old, 'right');
  while (left.travel('undo'));
  expect(changesOf(right)).toEqual({ [main]: 'left', [old]: 'right' });
});

/** Saves a file as another tab does, without the event that a cached or frozen page misses. */
const saveElsewhere = (path: string, text: string) => localStorage.setItem(keyOf(path), `+${text}`);

test.each([
  ['returns from the back/forward cache', () => dispatchEvent(new Event('pageshow'))],
  ['becomes visible', () => document.dispatchEvent(new Event('visibilitychange'))],
  ['gets a storage event', () => dispatchEvent(new StorageEvent('storage', { key: keyOf(main) }))],
])('a page that %s shows what was saved elsewhere', (_, wake) => {
  const { files } = open();
  files.write(main, 'here');
  saveElsewhere(main, 'there');
  wake();
  expect(changesOf(files)).toEqual({ [main]: 'there' });
  localStorage.removeItem(keyOf(main));
  wake();
  expect(changesOf(files)).toEqual({});
});

test('an edit keeps what another tab saved unannounced, and offers its side of a conflict', () => {
  const { files, press, said } = open();
  saveElsewhere(old, 'theirs');
  files.write(main, 'mine');
  expect([changesOf(open().files), said()]).toEqual([{ [main]: 'mine', [old]: 'theirs' }, '']);

  saveElsewhere(main, 'theirs too');
  files.write(main, 'mine again');
  expect(files.state.files[main]).toBe('mine again');
  press('Use the other version');
  expect(files.state.files[main]).toBe('theirs too');

  files.write(main, 'mine at last');
  saveElsewhere(main, 'at the same moment');
  dispatchEvent(new Event('pageshow'));
  press('Use the other version');
  expect(files.state.files[main]).toBe('mine at last');
});

test('knows whether a test explores a View, and a key searches no other file', () => {
  const path = 'apps/tea/src/tea.test.tsx';
  const { files } = open({ ...teaFiles, [path]: '' });
  const answers = ['exploreVie', 'exploreView', 'exploreView(', 'explore'].map((text) => {
    files.write(path, text);
    return files.state.hasViewTest;
  });
  expect(answers).toEqual([false, true, true, false]);

  files.write(main, 'a');
  const includes = vi.spyOn(String.prototype, 'includes');
  files.write(main, 'ab');
  expect(includes).not.toHaveBeenCalledWith('exploreView');
});
