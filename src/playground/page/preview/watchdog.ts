import { limits } from '../../protocol/limits.ts';
import type { WatchdogMessage } from '../../protocol/ports.ts';

interface Listener {
  /** The runner has started, and can take messages. */
  onReady(): void;
  onHung(): void;
  /** Another document has replaced the runner's. */
  onNavigated(): void;
}

/** This many missed pings make a frame suspect, long before it is closed. */
const suspectPings = 2;

/** Frames share a thread, so a dialog or a long task in one silences them all. */
const watchdogs = new Set<Watchdog>();

/**
 * Pings a frame once a second. It uses a port of its own, because only the runner's document holds
 * that, and because Chromium delivers a port's messages while the sender is blocked in a dialog.
 */
export class Watchdog {
  /** The end of the channel to transfer to the frame. */
  readonly framePort: MessagePort;
  readonly #port: MessagePort;
  readonly #listener: Listener;
  #timer: ReturnType<typeof setInterval> | undefined;
  #hasAnswered = false;
  #hasOpenDialog = false;
  // Counted, not timed, so that a sleeping laptop is no hang.
  #missedPings = 0;
  // Each ping holds the count of `load` events, so a late answer cannot vouch for a newer document.
  #loads = 0;
  #answeredLoads = 0;

  constructor(listener: Listener) {
    this.#listener = listener;
    ({ port1: this.#port, port2: this.framePort } = new MessageChannel());
    this.#port.onmessage = ({ data }: MessageEvent<WatchdogMessage>) => this.#receive(data);
  }

  /** Starts to count, before any answer: a new frame may land in a process that has hung. */
  start(): void {
    watchdogs.add(this);
    this.#timer = setInterval(() => this.#ping(), 1000);
  }

  get isStuck(): boolean {
    return this.#missedPings > suspectPings;
  }

  /** Call this for each later `load` event of the frame. WebKit fires one for a hash link too. */
  checkDocument(): void {
    this.#port.postMessage(++this.#loads);
  }

  stop(): void {
    clearInterval(this.#timer);
    watchdogs.delete(this);
    this.#port.close();
  }

  #receive(message: WatchdogMessage): void {
    this.#missedPings = 0;
    if (typeof message === 'number') this.#answeredLoads = message;
    if (message === 'busy') for (const each of watchdogs) each.#missedPings = 0;
    this.#hasOpenDialog = message === 'dialog';
    if (!this.#hasAnswered) this.#listener.onReady();
    this.#hasAnswered = true;
  }

  #ping(): void {
    if ([...watchdogs].some((each) => each.#hasOpenDialog)) return;
    this.#missedPings++;
    if (this.#answeredLoads < this.#loads && this.isStuck) this.#listener.onNavigated();
    else if (this.#missedPings > limits.missedPings) this.#listener.onHung();
    else this.#port.postMessage(this.#loads);
  }
}
