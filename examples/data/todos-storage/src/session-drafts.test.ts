// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest';
import version1 from './fixtures/drafts-version-1.json';
import { SessionDrafts } from './session-drafts';

afterEach(() => {
  vi.restoreAllMocks();
  sessionStorage.clear();
});

test('opens version 1, and still writes it', () => {
  for (const [key, text] of Object.entries(version1)) sessionStorage.setItem(key, text);
  const drafts = new SessionDrafts('todos');
  const read = [drafts.read(undefined)!, drafts.read('a')!];
  expect(read).toMatchObject([{ title: 'Tea' }, { original: { title: 'Milk' } }]);

  sessionStorage.clear();
  for (const draft of read) drafts.write(draft);
  expect({ ...sessionStorage }).toEqual(version1);
});

test('ignores a damaged draft', () => {
  sessionStorage.setItem('todos-new', '{"version":1,"draft":7}');
  expect(new SessionDrafts('todos').read(undefined)).toBeUndefined();
});

test('keeps drafts in memory while storage is blocked', () => {
  vi.spyOn(window, 'sessionStorage', 'get').mockImplementation(() => {
    throw new DOMException('Access is denied.', 'SecurityError');
  });
  const drafts = new SessionDrafts('todos');
  const draft = { title: 'Tea', description: '' };
  drafts.write(draft);
  expect(drafts.read(undefined)).toEqual(draft);
  drafts.remove(undefined);
  expect(drafts.read(undefined)).toBeUndefined();
});
