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
  const files = new FilesCubit(
    { id: 'tea', files: original, entry: main, packages: [] },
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
  const original = files.state.files;
  files.delete(old);
  files.write('lessons/tea/src/young.ts', '');
  expect(Object.keys(open().files.state.files)).toEqual([main, 'lessons/tea/src/young.ts']);
  files.replace(original, 'Replaced.');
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

const newer = { ...teaFiles, [main]: 'export const cups = 3;' };

/** Stores a draft of the newer example beside the fixture's. */
function draftBoth() {
  open(newer).files.write(main, 'on the new version');
  leavePage();
  localStorage.setItem(draftKey, draftText);
}

test('a draft of an older example opens on the new one, and moves there at the next edit', () => {
  localStorage.setItem(draftKey, draftText);
  const { files, said } = open(newer);
  expect(files.state.changes).toEqual(teaChanges);
  expect(said()).toMatch(/has changed.*not imported by it: new\.css\./);
  expect({ ...localStorage }).toEqual(fixture);

  files.write(main, 'edited');
  expect(localStorage.getItem(draftKey)).toBeNull();
  const reopened = open(newer);
  expect(reopened.files.state.changes).toEqual({ ...teaChanges, [main]: 'edited' });
  expect(reopened.said()).toBe('');
});

test('a file that an older draft deleted is kept if the example now imports it', () => {
  const other = 'lessons/tea/src/other.ts';
  open().files.replace({ [main]: "import './other';" }, '');
  leavePage();
  const { files } = open({ ...teaFiles, [other]: "import './old';" });
  expect(Object.keys(files.state.files).sort()).toEqual([main, old, other]);
});

test('an older draft that edits a retired file gets the other retired files too', () => {
  const notices = new NoticesCubit();
  const origin = { id: 'tea', entry: main, packages: [], retired: teaFiles };
  open().files.write(old, 'edited');
  leavePage();
  const { state } = new FilesCubit({ ...origin, files: { [main]: 'new' } }, notices, page.signal);
  expect(state.files).toEqual({ ...teaFiles, [old]: 'edited' });
});

test('adding tests to an example does not outdate its drafts', () => {
  localStorage.setItem(draftKey, draftText);
  const { files, said } = open({ ...teaFiles, 'lessons/tea/src/main.test.ts': '' });
  expect([files.state.changes, said()]).toEqual([teaChanges, '']);
});

test('an older draft beside a current one is offered, also after a reset', () => {
  draftBoth();
  open(newer).files.reset();
  expect(open(newer).files.state.changes).toEqual({});
  open(newer).files.write(main, 'on the new version');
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

test('an older draft stays stored if it cannot be saved under the new version', () => {
  draftBoth();
  const offered = open(newer);
  const inherited = () => open({ ...teaFiles, [main]: 'changed again' });
  fillStorage();
  offered.press('Restore draft');
  expect(localStorage.getItem(draftKey)).toBe(draftText);

  for (const key of Object.keys(localStorage)) if (key !== draftKey) localStorage.removeItem(key);
  inherited().files.write(main, 'edited');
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

/** Saves a draft as another tab does, without the event that a cached or frozen page misses. */
function saveElsewhere(changes: Record<string, string>) {
  localStorage.setItem(draftKey, JSON.stringify({ ...JSON.parse(draftText), changes }));
}

test.each([
  ['returns from the back/forward cache', () => dispatchEvent(new Event('pageshow'))],
  ['becomes visible', () => document.dispatchEvent(new Event('visibilitychange'))],
  ['gets a storage event', () => dispatchEvent(new StorageEvent('storage', { key: draftKey }))],
])('a page that %s shows what was saved elsewhere', (_, wake) => {
  const { files } = open();
  files.write(main, 'here');
  saveElsewhere({ [main]: 'there' });
  wake();
  expect(files.state.changes).toEqual({ [main]: 'there' });
  localStorage.removeItem(draftKey);
  wake();
  expect(files.state.changes).toEqual({});
});

test('an edit keeps what another tab saved unannounced, and offers its side of a conflict', () => {
  const { files, press, said } = open();
  saveElsewhere({ [old]: 'theirs' });
  files.write(main, 'mine');
  expect([open().files.state.changes, said()]).toEqual([{ [main]: 'mine', [old]: 'theirs' }, '']);

  saveElsewhere({ [main]: 'theirs too', [old]: 'theirs' });
  files.write(main, 'mine again');
  expect(files.state.files[main]).toBe('mine again');
  press('Use the other version');
  expect(files.state.files[main]).toBe('theirs too');
});
