// @vitest-environment jsdom
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { exampleVersion } from '../../../shared/changes.ts';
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

test('adding tests to an example does not outdate its drafts', () => {
  localStorage.setItem(draftKey, draftText);
  const { files, said } = open({ ...teaFiles, 'lessons/tea/src/main.test.ts': '' });
  expect([files.state.changes, said()]).toEqual([teaChanges, '']);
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
