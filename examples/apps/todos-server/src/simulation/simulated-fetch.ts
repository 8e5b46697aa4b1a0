import type { TodosServer } from '@data/todos-server';
import type { NetworkCubit } from './network-cubit';

const delaysMs = { fast: 30, slow: 1_500, lossy: 300, offline: 300 };

/** A `fetch` that calls the server's handlers, with the network's delays and faults. */
export function simulatedFetch(
  server: TodosServer,
  network: NetworkCubit,
): typeof fetch {
  let wasReplyLost = false;
  let online = new AbortController();

  // Going offline ends the open event streams.
  network.subscribe(({ condition }) => {
    if (condition === 'offline') online.abort();
    else if (online.signal.aborted) online = new AbortController();
  });

  return async (input, init) => {
    const url = input instanceof Request ? input : new URL(input, 'http://localhost');
    const request = new Request(url, init);
    const logOutcome = network.logRequest(
      `${request.method} ${new URL(request.url).pathname}`,
    );
    function fail(outcome: string): never {
      logOutcome(outcome);
      throw new TypeError('Failed to fetch');
    }

    await new Promise((resolve) =>
      setTimeout(resolve, delaysMs[network.state.condition]),
    );
    const { condition } = network.state;
    if (request.signal.aborted) fail('cancelled');
    if (condition === 'offline') fail('failed');

    const response = await server.fetch(
      new Request(request, { signal: online.signal }),
    );
    // Every other write is stored, and its client never finds out.
    if (condition === 'lossy' && request.method === 'POST') {
      wasReplyLost = !wasReplyLost;
      if (wasReplyLost) fail('reply lost');
    }
    logOutcome(String(response.status));
    return response;
  };
}
