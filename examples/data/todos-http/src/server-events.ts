import { createParser } from 'eventsource-parser';
import { concatMap, concatWith, defer, map, throwError, timeout } from 'rxjs';
import type { Observable } from 'rxjs';
import { fetchText, parseReply, type Connection } from './connection';
import { HEARTBEAT_MS, serverEventSchema, type ServerEvent } from './protocol';

export const MAX_SILENCE_MS = 2 * HEARTBEAT_MS;

/**
 * One connection to the event stream. It fails when the stream ends or goes silent.
 * `EventSource` would hide the heartbeats, and could not be given another `fetch`.
 */
export function serverEvents(
  connection: Connection,
  onHeartbeat?: () => void,
): Observable<ServerEvent> {
  return defer(() => {
    const messages: string[] = [];
    const parser = createParser({
      onEvent: ({ data }) => messages.push(data),
      onComment: onHeartbeat,
    });

    return fetchText(connection, '/events').pipe(
      timeout({ first: connection.timeoutMs, each: MAX_SILENCE_MS }),
      concatMap((text) => {
        parser.feed(text);
        return messages.splice(0);
      }),
      map((message) => parseReply(serverEventSchema, message)),
      concatWith(throwError(() => new Error('The server ended the event stream.'))),
    );
  });
}
