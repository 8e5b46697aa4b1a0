import type { Files } from '../../../shared/example.ts';
import { limits } from '../../protocol/limits.ts';
import { readFrameMessage, type FrameMessage, type PageMessage } from '../../protocol/messages.ts';
import type { Emitted } from '../../protocol/worker-api.ts';
import type { PlaygroundConfig } from '../config.ts';
import { fetchAsset } from './assets.ts';
import { blankDocument } from './blank-document.ts';
import { siteTheme, watchSiteTheme } from './site-theme.ts';
import { Watchdog } from './watchdog.ts';

/** Why a frame closed itself. */
export type CloseReason = 'hung' | 'flooded' | 'navigated' | 'offline';

/** A frame made any sooner after a hang could land in the hung process before that has ended. */
export const hungProcessExitMs = 1000;

interface FrameListener {
  onMessage(message: FrameMessage): void;
  onClosed(reason: CloseReason): void;
}

async function emit(path: string, source: string): Promise<Emitted> {
  const { connectTypeScript } = await import('../editor/workers.ts');
  return (await connectTypeScript()).emit(path, source);
}

const openFrames = new Set<PreviewFrame>();

/** A sandboxed iframe with the runner in it. It fetches what the runner cannot. */
export class PreviewFrame {
  readonly #iframe = document.createElement('iframe');
  readonly #removed = new AbortController();
  readonly #watchdog = new Watchdog({
    onReady: () => this.#sendQueued(),
    onHung: () => PreviewFrame.closeAll(),
    onNavigated: () => this.#close('navigated'),
  });
  // Chromium holds a window's `postMessage` back until the typed key is painted, but not a port's.
  readonly #channel = new MessageChannel();
  readonly #assets: string;
  readonly #listener: FrameListener;
  /** Messages that wait for the runner to start. */
  #queued: PageMessage[] | undefined = [];
  #filesOfLastRun: Files = {};
  #traffic = { since: 0, messages: 0 };

  constructor(
    container: HTMLElement,
    title: string,
    config: PlaygroundConfig,
    listener: FrameListener,
  ) {
    this.#assets = config.assets;
    this.#listener = listener;
    const { signal } = this.#removed;
    const iframe = this.#iframe;
    iframe.title = title;
    // Without allow-same-origin, the frame's origin is opaque: it cannot reach the page.
    iframe.setAttribute('sandbox', 'allow-scripts allow-forms allow-modals');
    iframe.srcdoc = blankDocument(siteTheme());

    const loaded = new Promise((resolve) => (iframe.onload = resolve)).then(() => {
      iframe.onload = () => this.#watchdog.checkDocument();
    });
    const ports = [this.#watchdog.framePort, this.#channel.port2];
    fetchAsset(config.assets + config.runner).then(
      async (runner) => {
        if (!signal.aborted) this.#watchdog.start();
        await loaded;
        iframe.contentWindow?.postMessage(runner, '*', ports);
      },
      () => this.#close('offline'),
    );
    window.addEventListener('message', (event) => this.#receive(event), { signal });

    const stopWatching = watchSiteTheme(() => this.post({ type: 'theme', theme: siteTheme() }));
    signal.addEventListener('abort', stopWatching);

    openFrames.add(this);
    container.append(iframe);
  }

  /** Whether the frame has been silent for long enough to suspect a hang. */
  get isStuck(): boolean {
    return this.#watchdog.isStuck;
  }

  get hasStarted(): boolean {
    return !this.#queued;
  }

  post(message: PageMessage): void {
    if (this.#queued) this.#queued.push(message);
    else this.#channel.port1.postMessage(this.#shorten(message));
  }

  remove(): void {
    this.#removed.abort();
    this.#watchdog.stop();
    this.#channel.port1.close();
    openFrames.delete(this);
    this.#iframe.remove();
  }

  /** Sandboxed frames share a process, which the browser ends only once all of them are gone. */
  static closeAll(): void {
    for (const frame of [...openFrames]) frame.#close('hung');
  }

  /** Leaves out of a run the files that the frame has, because copying them costs time at each key. */
  #shorten(message: PageMessage): PageMessage {
    if (message.type !== 'run') return message;
    const [old, all] = [this.#filesOfLastRun, message.program.files];
    this.#filesOfLastRun = all;
    if (Object.keys(old).some((path) => !(path in all))) return message;
    const changed = Object.keys(all).filter((path) => all[path] !== old[path]);
    const files = Object.fromEntries(changed.map((path) => [path, all[path] ?? '']));
    return { ...message, program: { ...message.program, files }, addsToLast: true };
  }

  #sendQueued(): void {
    const queued = this.#queued ?? [];
    this.#queued = undefined;
    for (const message of queued) this.post(message);
  }

  #receive(event: MessageEvent): void {
    if (event.source !== this.#iframe.contentWindow) return;
    const now = performance.now();
    if (now - this.#traffic.since > 1000) this.#traffic = { since: now, messages: 0 };
    if (++this.#traffic.messages > limits.messagesPerSecond) return this.#close('flooded');
    const message = readFrameMessage(event.data);
    if (message?.type === 'fetch')
      void this.#answer(message.file, fetchAsset(this.#assets + message.file));
    else if (message?.type === 'emit')
      void this.#answer(message.id, emit(message.path, message.source));
    else if (message) this.#listener.onMessage(message);
  }

  async #answer(id: string | number, result: Promise<string | Emitted>): Promise<void> {
    this.post({ type: 'answer', id, result: await result.catch(() => null) });
  }

  #close(reason: CloseReason): void {
    if (this.#removed.signal.aborted) return;
    this.remove();
    this.#listener.onClosed(reason);
  }
}
