import { withRefresh } from './with-refresh';

const wait = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** Sends three requests with an expired token to a made-up server, which tells what it sees. */
export async function loadWithExpiredToken(log: (line: string) => void): Promise<void> {
  let newest = 0;
  const request = withRefresh(
    async (path, token) => {
      const status = token === `token ${newest}` ? 200 : 401;
      await wait(path === '/slow-report' ? 1200 : 300);
      log(`${path} with ${token}: ${status}`);
      return new Response(null, { status });
    },
    {
      token: 'an old token',
      async refresh() {
        await wait(400);
        log(`Refreshed: token ${++newest}`);
        return `token ${newest}`;
      },
      onEnded: () => log('Signed out'),
    },
  );
  await Promise.all(['/profile', '/feed', '/slow-report'].map(request));
}
