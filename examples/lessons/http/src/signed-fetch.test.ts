import { expect, test, vi } from 'vitest';
import { signedFetch } from './signed-fetch';

test('a 401 ends the session that sent the request, and no later one', async () => {
  const session = { token: 'old', signOut: vi.fn() };
  const sent: unknown[] = [];
  const fetch = signedFetch(async (_, { headers }) => {
    sent.push(new Headers(headers).get('authorization'));
    return new Response(null, { status: 401 });
  }, session);
  const url = new URL('https://library.example/api/books');

  const late = fetch(url, {});
  session.token = 'new';
  await late;
  expect(session.signOut).not.toHaveBeenCalled();

  await fetch(url, {});
  expect(session.signOut).toHaveBeenCalledOnce();
  expect(sent).toEqual(['Bearer old', 'Bearer new']);
});
