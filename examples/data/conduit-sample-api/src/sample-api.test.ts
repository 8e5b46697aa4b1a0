// The statuses and fields are those of RealWorld's OpenAPI document, version 2.0.0.
import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import version1 from './fixtures/version-1.json';
import { createSampleApi, memoryStore, sendInPage } from './index';

const text = v.string();
const time = v.pipe(text, v.isoTimestamp());
const person = { username: text, bio: v.nullable(text), image: v.nullable(text) };
const author = v.strictObject({ ...person, following: v.boolean() });
const dated = { author, createdAt: time, updatedAt: time };
const summary = {
  ...dated,
  slug: text,
  title: text,
  description: text,
  tagList: v.array(text),
  favorited: v.boolean(),
  favoritesCount: v.number(),
};
const oneComment = v.strictObject({ ...dated, id: v.number(), body: text });

const user = { user: v.strictObject({ ...person, email: text, token: text }) };
const profile = { profile: author };
const article = { article: v.strictObject({ ...summary, body: text }) };
const list = {
  articles: v.pipe(v.array(v.strictObject(summary)), v.nonEmpty()),
  articlesCount: v.number(),
};
const errors = { errors: v.record(text, v.array(text)) };

const own = '/articles/keep-the-broken-part';
const others = '/articles/six-plants-that-forgive-a-dark-balcony';
const john = { email: 'john@example.com', password: 'password' };
const draft = { title: 'T', description: 'D', body: 'B' };

type Case = [request: string, status: number, reply?: v.ObjectEntries, body?: object];
const open: Case[] = [
  ['POST /users/login', 200, user, { user: john }],
  ['POST /users/login', 401, errors, { user: { ...john, password: 'wrong' } }],
  ['POST /users/login', 422, errors],
  ['POST /users', 201, user, { user: { ...john, username: 'a', email: 'a@b' } }],
  ['POST /users', 409, errors, { user: { ...john, username: 'a' } }],
  ['GET /profiles/wren', 200, profile],
  ['GET /profiles/nobody', 404, errors],
  ['GET /articles?tag=baking&author=marisol&favorited=wren', 200, list],
  ['GET /articles?limit=0', 422, errors],
  [`GET ${own}`, 200, article],
  ['GET /articles/none', 404, errors],
  [`GET ${others}/comments`, 200, { comments: v.tuple([oneComment]) }],
  ['GET /tags', 200, { tags: v.array(text) }],
];
const secured: Case[] = [
  ['GET /user', 200, user],
  ['PUT /user', 200, user, { user: { bio: null } }],
  ['POST /profiles/wren/follow', 200, profile],
  ['DELETE /profiles/wren/follow', 200, profile],
  ['GET /articles/feed', 200, list],
  ['POST /articles', 201, article, { article: draft }],
  ['POST /articles', 422, errors, { article: { ...draft, title: ' ' } }],
  [`PUT ${own}`, 200, article, { article: { body: 'New' } }],
  [`PUT ${others}`, 403, errors, { article: draft }],
  [`DELETE ${own}`, 204],
  [`DELETE ${others}`, 403, errors],
  [`POST ${own}/favorite`, 200, article],
  [`DELETE ${own}/favorite`, 200, article],
  [`POST ${own}/comments`, 201, { comment: oneComment }, { comment: { body: 'Hi' } }],
  [`DELETE ${others}/comments/13`, 204],
  ['DELETE /articles/how-to-find-a-creak/comments/13', 404, errors],
  ['DELETE /articles/a-visible-patch/comments/22', 403, errors],
];

async function check([request, status, reply, body]: Case, headers = {}) {
  const [method, path] = request.split(' ');
  const response = await createSampleApi(memoryStore()).request(path!, {
    method,
    headers,
    body: JSON.stringify(body),
  });
  expect(response.status).toBe(status);
  if (reply) v.parse(v.strictObject(reply), await response.json());
}

test.for(open)('%s answers %i', (given) => check(given));

test.for(secured)('%s answers %i, and 401 without a token', async (given) => {
  await check(given, { Authorization: 'Token sample-johndoe' });
  await check([given[0], 401, errors, given[3]]);
});

afterEach(() => void vi.unstubAllGlobals());

test('opens stored data of version 1', async () => {
  vi.stubGlobal('localStorage', { getItem: () => JSON.stringify(version1) });
  const read = async (path: string) => (await sendInPage(path, {})).json();
  expect((await read('/articles/mint-2')).article).toMatchObject({
    body: 'Use a *pot*.',
    favoritesCount: 1,
  });
  expect((await read('/articles/mint-2/comments')).comments[0].body).toBe('Too late.');
});

test('does not write over stored data that it cannot read', async () => {
  const setItem = vi.fn();
  vi.stubGlobal('localStorage', { getItem: () => '{"version":2}', setItem });
  const response = await sendInPage('/users/login', {
    method: 'POST',
    body: JSON.stringify({ user: john }),
  });
  expect(await response.text()).toContain('cannot be read');
  expect(setItem).not.toHaveBeenCalled();
});
