import * as v from 'valibot';
import { must, type Check } from '../../checks';
import { httpShelf } from '../../lessons/http/src/http-shelf';
import { request, type Api } from '../../lessons/http/src/request';

const answering = (status: number, body: string): Api => ({
  baseUrl: 'https://library.example/',
  timeout: 10_000,
  fetch: async () => new Response(body, { status }),
});

export default [
  {
    name: 'A 409 means that the book is already lent',
    async run() {
      const result = await httpShelf(answering(409, '{"error":"On loan"}')).borrow(2);
      const found = result.ok ? 'a success' : `'${result.failure.type}'`;
      must(
        found === "'alreadyLent'",
        `The server answered 409, and borrow gave ${found}.`,
      );
    },
  },
  {
    name: 'Every error keeps its status and body',
    async run() {
      for (const [status, body] of [
        [404, 'No such shelf'],
        [500, '7'],
      ] as const) {
        const result = await request(answering(status, body), 'count', v.number());
        const failure = result.ok ? undefined : result.failure;
        must(
          failure?.type === 'status' &&
            failure.status === status &&
            failure.body === body,
          `The server answered ${status} with “${body}”, and request gave ${result.ok ? 'a success' : 'no status failure with both'}.`,
        );
      }
    },
  },
  {
    name: 'Every success is still a success',
    async run() {
      for (const status of [200, 201]) {
        const result = await request(answering(status, '7'), 'count', v.number());
        must(result.ok, `The server answered ${status}, and request gave a failure.`);
      }
    },
  },
] satisfies Check[];
