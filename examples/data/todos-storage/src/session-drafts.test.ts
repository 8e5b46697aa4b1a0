// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest';
import version1 from './fixtures/drafts-version-1.json';
import version2 from './fixtures/drafts-version-2.json';
import { SessionDrafts } from './session-drafts';

afterEach(() => {
  vi.restoreAllMocks();
  sessionStorage.clear();
});

test.each([version1, version2])('opens version %$', (stored) => {
  for (const [key, text] of Object.entries(stored)) sessionStorage.setItem(key, text);
  const drafts = new SessionDrafts('todos');
  expect([drafts.read(undefined), drafts.read('a')]).toMatchObject(
    Object.values(stored).map((text) => JSON.parse(text).draft),
  );
});

test('writes version 2', () => {
  const drafts = new SessionDrafts('todos');
  drafts.write(undefined, JSON.parse(version2['todos-new']).draft);
  drafts.write('a', JSON.parse(version2['todos-edit:a']).draft);
  expect({ ...sessionStorage }).toEqual(version2);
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
  const draft = { id: 't', title: 'Tea', description: '' };
  drafts.write(undefined, draft);
  expect(drafts.read(undefined)).toEqual(draft);
  drafts.remove(undefined);
  expect(drafts.read(undefined)).toBeUndefined();
});
