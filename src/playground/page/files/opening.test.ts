// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { applyChanges, exampleVersion, type Changes } from '../../../shared/changes.ts';
import type { Example } from '../../../shared/example.ts';
import { Drafts } from './draft.ts';
import { findOpening } from './opening.ts';
import { readLink } from './share-link.ts';
import { main } from './test-support/tea.ts';
import { versionOf } from './versions.ts';

vi.mock('./share-link.ts', async (original) => ({ ...(await original()), readLink: vi.fn() }));

const tea = (text: string, release?: string) =>
  ({ id: 'tea', files: { [main]: text }, release: release && { name: release } }) as Example;
const [today, second, first] = [tea('today'), tea('second', '2'), tea('first', '1')];
const added = 'lessons/tea/src/added.ts';
const fetch = vi.fn<typeof globalThis.fetch>();

function saveDraft(example: Example, text: string, link?: Changes) {
  const { draftId, base } = versionOf(example, link);
  new Drafts(draftId, base).save(added, text);
}

function followLink(example: Example, changes: Changes) {
  history.replaceState(null, '', '?example=tea#code=1.');
  const base = exampleVersion(example.files);
  vi.mocked(readLink).mockResolvedValue({ example: 'tea', base, changes });
}

/** `shown` is the example's text, and then that of the added file. */
async function open(wanted?: string, example = today) {
  const reopen = vi.fn();
  const { version, notices } = await findOpening(
    { fill: false },
    example,
    { leaveLink() {}, reopen },
    wanted,
  );
  const draft = new Drafts(version.draftId, version.base).load();
  const actions = notices.flatMap(({ actions = [] }) => actions);
  return {
    shown: Object.values(applyChanges(version.example.files, { ...version.link, ...draft })),
    said: notices.map(({ text }) => text).join(' '),
    labels: actions.map(({ label }) => label),
    press(label: string) {
      actions.find((action) => action.label === label)!.run();
      return open(reopen.mock.lastCall![0]);
    },
  };
}

beforeEach(() => {
  fetch.mockReset().mockImplementation(async () => Response.json([second, first]));
  vi.stubGlobal('fetch', fetch);
});

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
  history.replaceState(null, '', '/');
});

test('today’s drafts and links download no release', async () => {
  expect(await open()).toMatchObject({ shown: ['today'], said: '' });
  saveDraft(today, 'mine');
  saveDraft(first, 'old');
  expect(await open()).toMatchObject({
    shown: ['today', 'mine'],
    labels: ['Open my earlier draft'],
  });
  followLink(today, { [added]: 'linked' });
  expect((await open()).shown).toEqual(['today', 'linked']);
  expect(fetch).not.toHaveBeenCalled();
});

test('a draft opens on its release, and the reader’s choice of version outlasts a reload', async () => {
  saveDraft(first, 'old');
  const old = await open();
  expect(old.shown).toEqual(['first', 'old']);
  expect((await old.press('Open the latest version')).shown).toEqual(['today']);
  const reloaded = await open();
  expect(reloaded.shown).toEqual(['today']);

  saveDraft(today, 'new');
  expect((await reloaded.press('Open my earlier draft')).shown).toEqual(['first', 'old']);
  expect((await open()).shown).toEqual(['first', 'old']);
});

test('the reader can switch versions while the storage is full', async () => {
  saveDraft(first, 'old');
  const old = await open();
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  expect((await old.press('Open the latest version')).shown).toEqual(['today']);
});

test('of several drafts the newest opens, and the other is offered', async () => {
  saveDraft(first, 'oldest');
  saveDraft(second, 'old');
  const opened = await open();
  expect(opened.shown).toEqual(['second', 'old']);
  expect((await opened.press(opened.labels[1]!)).shown).toEqual(['first', 'oldest']);
});

test('an earlier draft with no edit left is no longer opened or offered', async () => {
  saveDraft(first, 'old');
  await open();
  new Drafts('tea', exampleVersion(first.files)).save(added, undefined);
  expect(await open()).toMatchObject({ shown: ['today'], said: '' });
});

test('an exercise’s earlier attempt is offered, even without a draft', async () => {
  new Drafts('tea+attempt', exampleVersion(first.files)).save(added, 'attempt');
  const opened = await open();
  expect(opened.shown).toEqual(['today']);
  expect((await opened.press('Open my earlier draft')).shown).toEqual(['first']);
});

test('a draft or a link of no release gets today’s files, and a warning', async () => {
  const said = expect.stringContaining('does not keep');
  saveDraft(tea('unreleased'), 'mine');
  const opened = await open();
  expect(opened).toMatchObject({ shown: ['today', 'mine'], said });
  expect((await opened.press('Open the latest version')).shown).toEqual(['today']);

  followLink(tea('unreleased'), { [added]: 'linked' });
  expect(await open()).toMatchObject({ shown: ['today', 'linked'], said });
});

test('a link opens on its release, and edits to it on the release that they were made on', async () => {
  const link = { [added]: 'linked' };
  followLink(first, link);
  expect((await open()).shown).toEqual(['first', 'linked']);

  // 497901c applied an older link to its own files.
  saveDraft(second, 'edited', link);
  const edited = await open();
  expect(edited.shown).toEqual(['second', 'edited']);
  expect((await edited.press('Open the link as it was sent')).shown).toEqual(['first', 'linked']);
});

test.each([
  ['no connection', () => Promise.reject(new TypeError('Failed to fetch'))],
  ['a 404', async () => new Response('', { status: 404 })],
  ['a page in place of JSON', async () => new Response('<!doctype html>')],
])('after %s nothing is lost, and the reader can try again', async (_, fail) => {
  const failed = { shown: ['today'], said: expect.stringContaining('could not be downloaded') };
  followLink(first, { [added]: 'linked' });
  fetch.mockImplementationOnce(fail);
  const link = await open();
  expect(link).toMatchObject(failed);
  expect((await link.press('Try again')).shown).toEqual(['first', 'linked']);

  history.replaceState(null, '', '/');
  saveDraft(first, 'old');
  const stored = { ...localStorage };
  fetch.mockImplementationOnce(fail);
  const draft = await open();
  expect(draft).toMatchObject(failed);
  expect({ ...localStorage }).toEqual(stored);
  saveDraft(today, 'typed meanwhile');
  expect((await draft.press('Try again')).shown).toEqual(['first', 'old']);
});

test('a removed example opens with its draft, and says that it is gone', async () => {
  saveDraft(second, 'mine');
  expect(await open(undefined, second)).toMatchObject({
    shown: ['second', 'mine'],
    said: expect.stringContaining('no longer part of the site'),
  });
});
