// @vitest-environment jsdom
import { ConduitApi, type Send, type Summary } from '@data/conduit-api';
import { ConduitRepository, Session } from '@data/conduit-repository';
import { beforeEach, expect, test, vi } from 'vitest';
import { createServer, john, wren } from './test-support/server';

const slug = 'a-visible-patch';
const settle = () => new Promise((resolve) => setTimeout(resolve));

beforeEach(() => localStorage.clear());

test.for(Array.from({ length: 40 }, (_, index) => index + 1))(
  'favourites and follows show at once, and end as on the server: seed %i',
  async (seed) => {
    const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
    const server = createServer();
    // A request waits twice: to reach the server, and for its reply to come back.
    const waiting: (() => void)[] = [];
    let isHolding = false;
    let open = 0;
    async function travel(method?: string) {
      if (!isHolding) return;
      await new Promise<void>((resolve) => waiting.push(resolve));
      if (method !== 'GET' && random(4) === 0) throw new Error('Lost');
    }
    const send: Send = async (path, init) => {
      open++;
      try {
        await travel(init.method);
        const response = await server(path, init);
        await travel(init.method);
        return response;
      } finally {
        open--;
      }
    };
    const repository = new ConduitRepository(new ConduitApi(send, 'sample-johndoe'));
    const shown: Partial<Summary>[] = [{}, {}];
    repository.article(slug).subscribe(({ data }) => (shown[0] = { ...data }));
    repository
      .articles({ kind: 'all' }, 12, 1)
      .subscribe(({ data }) => (shown[1] = { ...data?.articles[0] }));
    await vi.waitUntil(() => shown.every((article) => 'slug' in article), {
      interval: 1,
    });

    isHolding = true;
    for (let step = 0; step < 16 || open > 0; step++) {
      const choice = step < 16 ? random(6) : 3;
      if (choice === 0) {
        const favorited = !shown[0]!.favorited;
        void repository.setFavorite(slug, favorited);
        expect(shown).toMatchObject([{ favorited }, { favorited }]);
      } else if (choice === 1) {
        const { username, following } = shown[0]!.author!;
        void repository.setFollowing(username, !following);
        const author = { following: !following };
        expect(shown).toMatchObject([{ author }, { author }]);
      } else if (choice === 2) void repository.refresh();
      else waiting.splice(random(waiting.length || 1), 1)[0]?.();
      await settle();
    }

    const { favorited, favoritesCount, author } = await new ConduitApi(
      server,
      'sample-johndoe',
    ).article(slug);
    expect(shown).toMatchObject([
      { favorited, favoritesCount, author },
      { favorited, favoritesCount, author },
    ]);
    repository.close();
  },
);

/** A session whose next request is answered at once, but whose reply waits for `release`. */
function startSession() {
  const server = createServer();
  let hold: Promise<void> | undefined;
  const session = new Session(async (path, init) => {
    const held = hold;
    hold = undefined;
    const response = await server(path, init);
    await held;
    return response;
  }, localStorage);
  session.restore();
  function holdNext() {
    let release!: () => void;
    hold = new Promise((resolve) => (release = resolve));
    return release;
  }
  return { server, session, holdNext };
}

test('a list that was read before a follow does not undo it', async () => {
  const { session, holdNext } = startSession();
  await session.signIn('/users/login', john);
  const following: unknown[] = [];
  session.repository
    .profile('wren')
    .subscribe(({ data }) => following.push(data?.following));
  await vi.waitUntil(() => following.includes(false));

  const release = holdNext();
  session.repository
    .articles({ kind: 'author', name: 'wren' }, 0, 1)
    .subscribe(({ data }) => data && following.push('list'));
  await settle();
  await session.repository.setFollowing('wren', true);
  release();
  await vi.waitUntil(() => following.includes('list'));
  expect(following.slice(following.indexOf(true))).not.toContain(false);
});

test("a late 401 does not end the next user's session", async () => {
  const { server, session, holdNext } = startSession();
  await session.signIn('/users/login', john);
  await new ConduitApi(server, session.token!).updateUser({ password: 'changed' });
  const release = holdNext();
  const posting = session.repository.addComment(slug, 'From John');

  await session.signIn('/users/login', wren);
  release();
  expect(await posting).toEqual({ ok: false, failure: { type: 'signedOut' } });
  expect(session.state).toMatchObject({
    status: 'authenticated',
    user: { username: 'wren' },
  });
  expect(session.token).toBe('sample-wren');
});

test('drafts follow a change of username', async () => {
  const { session } = startSession();
  await session.signIn('/users/login', john);
  session.drafts!.set('comment/a', 'Hello');
  await session.update({ username: 'jack' });
  expect(Object.keys(localStorage).sort()).toEqual([
    'conduit-draft-1/jack/comment/a',
    'jwtToken',
  ]);
});
