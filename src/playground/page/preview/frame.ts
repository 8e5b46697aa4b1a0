import { limits } from '../../protocol/limits.ts';
import {
  readFrameMessage,
  type FrameMessage,
  type PageMessage,
  type Theme,
} from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import { fetchAsset } from './assets.ts';

/** Why a frame was taken off the page without being asked. */
export type Loss = 'hung' | 'flooded' | 'navigated' | 'offline';

interface FrameListener {
  onMessage(message: FrameMessage): void;
  onLost(loss: Loss): void;
}

function siteTheme(): Theme {
  return document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light';
}

// The frame starts as this, and evaluates the first thing that the page posts: the runner.
function blankDocument(): string {
  return `<!doctype html><html lang="en" data-theme="${siteTheme()}"><meta charset="utf-8">
<title>Preview</title><style>:where([data-theme=dark]){color-scheme:dark}</style>
<script>onmessage=e=>{if(e.source===parent){onmessage=null;(0,eval)(e.data)}}</script>`;
}

const frames = new Set<PreviewFrame>();

/** A sandboxed iframe with the runner in it, and a watch on whether it still answers. */
export class PreviewFrame {
  readonly #iframe = document.createElement('iframe');
  readonly #removed = new AbortController();
  readonly #assets: string;
  readonly #listener: FrameListener;
  /** Messages that wait for the runner. */
  #outbox: PageMessage[] | undefined = [];
  #missedPings = 0;
  #traffic = { since: 0, messages: 0 };

  constructor(container: HTMLElement, config: PlaygroundConfig, listener: FrameListener) {
    this.#assets = config.assets;
    this.#listener = listener;
    const { signal } = this.#removed;
    const runner = fetchAsset(config.assets + config.runner);
    runner.catch(() => this.#lose('offline'));

    const iframe = this.#iframe;
    iframe.title = 'Preview';
    // Without allow-same-origin, the frame's origin is opaque: it cannot reach the page.
    iframe.setAttribute('sandbox', 'allow-scripts allow-forms');
    iframe.srcdoc = blankDocument();
    let loads = 0;
    const onLoad = (): void => {
      if (loads++ > 0) this.#lose('navigated');
      else runner.then((text) => this.#boot(text)).catch(() => {});
    };
    iframe.addEventListener('load', onLoad, { signal });
    window.addEventListener('message', (event) => this.#receive(event), { signal });

    const theme = new MutationObserver(() => this.post({ type: 'theme', theme: siteTheme() }));
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    const watchdog = setInterval(() => this.#ping(), 1000);
    signal.addEventListener('abort', () => {
      theme.disconnect();
      clearInterval(watchdog);
    });

    frames.add(this);
    container.append(iframe);
  }

  /** Whether the frame has been silent for long enough to suspect it. */
  get isStuck(): boolean {
    return this.#missedPings > 2;
  }

  post(message: PageMessage): void {
    if (this.#outbox) this.#outbox.push(message);
    else this.#iframe.contentWindow?.postMessage(message, '*');
  }

  remove(): void {
    this.#removed.abort();
    frames.delete(this);
    this.#iframe.remove();
  }

  /** Sandboxed frames share a process, which the browser ends only once all of them are gone. */
  static removeAll(): void {
    for (const frame of frames) frame.#lose('hung');
  }

  #boot(runner: string): void {
    this.#iframe.contentWindow?.postMessage(runner, '*');
    const waiting = this.#outbox ?? [];
    this.#outbox = undefined;
    for (const message of waiting) this.post(message);
  }

  #ping(): void {
    // Counted, not timed, so that a sleeping laptop or a slow download is no hang.
    if (this.#outbox) return;
    if (++this.#missedPings > limits.missedPings) PreviewFrame.removeAll();
    else this.post({ type: 'ping' });
  }

  #receive(event: MessageEvent): void {
    if (event.source !== this.#iframe.contentWindow) return;
    const now = performance.now();
    if (now - this.#traffic.since > 1000) this.#traffic = { since: now, messages: 0 };
    if (++this.#traffic.messages > limits.messagesPerSecond) return this.#lose('flooded');
    const message = readFrameMessage(event.data);
    if (message?.type === 'pong') this.#missedPings = 0;
    else if (message?.type === 'fetch') void this.#sendAsset(message.file);
    else if (message) this.#listener.onMessage(message);
  }

  async #sendAsset(file: string): Promise<void> {
    const text = await fetchAsset(this.#assets + file).catch(() => null);
    this.post({ type: 'asset', file, text });
  }

  #lose(loss: Loss): void {
    if (this.#removed.signal.aborted) return;
    this.remove();
    this.#listener.onLost(loss);
  }
}
