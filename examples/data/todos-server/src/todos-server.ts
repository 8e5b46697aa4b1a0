import type { Todo } from '@data/todos-api';
import { changeRequestSchema, limits } from '@data/todos-http/protocol';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import * as v from 'valibot';
import { applyRequest } from './apply-request';
import { EventFeed, readSnapshot } from './event-feed';
import { refuse } from './refuse';
import { StoreBusyError, type TodoStore } from './todo-store';

export interface TodosServer {
  /** Answers the routes under `/api/todos`. */
  fetch(request: Request): Promise<Response>;
  /** The todos now, oldest first, for rendering a page on the server. */
  list(): readonly Todo[];
  /** Ends every event stream and refuses new ones, so that the process can stop. */
  endStreams(): void;
  /** Ends the streams, and closes the store. */
  close(): void;
}

const bodySchema = v.pipe(
  v.string(),
  v.parseJson(undefined, 'The body is not valid JSON.'),
  changeRequestSchema,
);

/** There is no sign-in: whoever can reach this server can read and change every todo. */
export function createTodosServer(store: TodoStore): TodosServer {
  const feed = new EventFeed(store);
  const app = new Hono().basePath('/api/todos');

  // #region routes
  app.get('/', (c) => c.json(readSnapshot(store)));

  app.get('/events', (c) => {
    if (feed.isClosed) return refuse(503, 'The server is stopping.');
    if (feed.streamCount >= limits.eventStreams) {
      return refuse(503, `At most ${limits.eventStreams} streams can be open.`);
    }
    // Hono answers HEAD with this handler, and nothing would ever read the stream.
    if (c.req.method === 'HEAD') return c.body(null);

    const response = streamSSE(c, (stream) => {
      const { signal } = c.req.raw;
      if (signal.aborted) stream.abort();
      signal.addEventListener('abort', () => stream.abort());
      return feed.serve(stream);
    });
    // A proxy that compressed or buffered the stream would hold events back.
    response.headers.set('Cache-Control', 'no-cache, no-transform');
    response.headers.set('X-Accel-Buffering', 'no');
    // Or the client would reconnect on the same socket, to a server that is stopping.
    response.headers.set('Connection', 'close');
    return response;
  });

  app.post('/changes', limitBody, async (c) => {
    // A form on another site cannot send this type, so it cannot change the todos.
    if (!/^application\/json\s*(;|$)/i.test(c.req.header('Content-Type') ?? '')) {
      return refuse(415, 'Send the header "Content-Type: application/json".');
    }
    const body = v.safeParse(bodySchema, await c.req.text(), { abortEarly: true });
    if (!body.success) return refuse(400, describe(body.issues[0]));

    const applied = applyRequest(store, body.output);
    if (applied === 'idReused') {
      return refuse(422, 'requestId: It was used for other changes. Choose a new one.');
    }
    if (applied.update) feed.publish(applied.update);
    return c.json(applied.reply);
  });
  // #endregion

  app.notFound(({ req }) => refuse(404, `There is no ${req.method} ${req.path}.`));
  app.onError((error) => {
    if (error instanceof StoreBusyError) return refuse(503, error.message);
    console.error(error);
    return refuse(500, 'The server failed. Its log has the cause.');
  });

  return {
    fetch: async (request) => app.fetch(request),
    list: () => store.list(),
    endStreams: () => feed.close(),
    close: () => {
      feed.close();
      store.close();
    },
  };
}

const limitBody = bodyLimit({
  maxSize: limits.requestBytes,
  onError: () => refuse(413, `Send at most ${limits.requestBytes} bytes at once.`),
});

function describe(issue: v.BaseIssue<unknown>): string {
  const path = v.getDotPath(issue);
  return path ? `${path}: ${issue.message}` : issue.message;
}
