import { filter, fromEvent, merge, Observable } from 'rxjs';
import type { Connection } from './connection';
import { PROTOCOL_VERSION, type ServerEvent } from './protocol';
import { MAX_SILENCE_MS, serverEvents } from './server-events';

/** What a tab with an open stream tells the others. */
interface Message {
  /** Identifies the stream. A newer stream has a higher number. */
  readonly stream: number;
  readonly event: ServerEvent | Heartbeat | { readonly type: 'ended' };
}

interface Heartbeat {
  readonly type: 'heartbeat';
  readonly revision: number;
}

/**
 * Like `serverEvents`, but a browser's tabs share one stream, because HTTP/1.1 gives
 * them six connections in all. Each tab opens its own and relays it, until it hears a
 * newer one. It then reads that one, and fails when that ends or goes silent.
 * Web Locks could elect a tab, but a page without HTTPS does not have them.
 */
export function sharedEvents(connection: Connection): Observable<ServerEvent> {
  if (typeof BroadcastChannel === 'undefined') return serverEvents(connection);

  return new Observable((subscriber) => {
    const channel = new BroadcastChannel(`todos ${PROTOCOL_VERSION} ${connection.url}`);
    /** The stream that this tab reads, from its first snapshot on. */
    let stream: number | undefined;
    let revision = -1;
    let silence: ReturnType<typeof setTimeout> | undefined;

    function relay(event: Message['event']): void {
      if (stream !== undefined) channel.postMessage({ stream, event });
    }

    function relayHeartbeat(): void {
      relay({ type: 'heartbeat', revision });
    }

    function disconnect(): void {
      subscriber.error(new Error('The shared event stream has ended.'));
    }

    const own = serverEvents(connection, relayHeartbeat).subscribe({
      next(event) {
        stream ??= Date.now() + Math.random();
        revision = event.revision;
        relay(event);
        subscriber.next(event);
      },
      error: (error) => subscriber.error(error),
    });
    own.add(() => relay({ type: 'ended' }));

    channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if (stream === undefined) return;
      const { event } = data;
      if (data.stream < stream) {
        // That tab may have started too late to hear of this stream.
        if (!own.closed && event.type === 'snapshot') relayHeartbeat();
        return;
      }
      const isCurrent = data.stream === stream;
      if (event.type === 'ended' || !canContinueWith(event, revision)) {
        if (isCurrent) disconnect();
        return;
      }
      own.unsubscribe();
      stream = data.stream;
      clearTimeout(silence);
      silence = setTimeout(disconnect, MAX_SILENCE_MS);
      if (event.type === 'heartbeat' || event.revision === revision) return;
      revision = event.revision;
      subscriber.next(event);
    };

    // A closing tab tells the others. One that comes to the front opens its own
    // stream, because the browser may freeze the tabs behind it.
    const page = merge(
      fromEvent(window, 'pagehide'),
      fromEvent(document, 'visibilitychange').pipe(
        filter(() => own.closed && !document.hidden),
      ),
    ).subscribe(disconnect);

    return () => {
      own.unsubscribe();
      page.unsubscribe();
      clearTimeout(silence);
      channel.close();
    };
  });
}

/** Whether a list at `revision` would neither miss an update nor go back. */
function canContinueWith(event: ServerEvent | Heartbeat, revision: number): boolean {
  const ahead = event.revision - revision;
  if (event.type === 'snapshot') return ahead >= 0;
  return ahead === 0 || (ahead === 1 && event.type === 'update');
}
