import { expect, test, vi } from 'vitest';
import { withRefresh, type Credentials } from './with-refresh';

function start(refreshed: Credentials['refresh']) {
  let release!: () => void;
  const slow = new Promise<void>((resolve) => (release = resolve));
  const credentials = { token: 'old', refresh: vi.fn(refreshed), onEnded: vi.fn() };
  const request = withRefresh(async (path, token) => {
    if (path === '/slow') await slow;
    return new Response(null, { status: token === 'new' ? 200 : 401 });
  }, credentials);
  return {
    ...credentials,
    release,
    statusOf: async (path: string) => (await request(path)).status,
  };
}

test('requests at once and a late 401 share one refresh', async () => {
  const { statusOf, refresh, release } = start(async () => 'new');
  const late = statusOf('/slow');
  expect(await Promise.all([statusOf('/a'), statusOf('/b')])).toEqual([200, 200]);
  release();
  expect(await late).toBe(200);
  expect(refresh).toHaveBeenCalledTimes(1);
});

test('a refused refresh ends the session once', async () => {
  const { statusOf, onEnded } = start(async () => undefined);
  expect(await Promise.all([statusOf('/a'), statusOf('/b')])).toEqual([401, 401]);
  expect(onEnded).toHaveBeenCalledTimes(1);
});

test('a refresh with no reply ends nothing, and the next request tries again', async () => {
  const { statusOf, refresh, onEnded } = start(async () => 'new');
  refresh.mockRejectedValueOnce(new Error('Offline'));
  await expect(statusOf('/a')).rejects.toThrow('Offline');
  expect(await statusOf('/a')).toBe(200);
  expect(onEnded).not.toHaveBeenCalled();
});

test('a request is sent again only once', async () => {
  const { statusOf, refresh } = start(async () => 'also refused');
  expect(await statusOf('/a')).toBe(401);
  expect(refresh).toHaveBeenCalledTimes(1);
});
