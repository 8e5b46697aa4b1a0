import { Cubit } from '@de-comp/runtime';
import { createServer } from './made-up-server';

export const conditions = {
  working: 'Working',
  hanging: 'Never answers',
  offline: 'Unreachable',
  failing: 'Answers 500',
  garbled: 'Answers with HTML',
};

export type Condition = keyof typeof conditions;

interface LoggedRequest {
  id: number;
  line: string;
  outcome?: string;
}

function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    if (milliseconds !== Infinity) setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}

/** Stands in for the network, which the preview does not have. It logs the latest requests. */
export class Network extends Cubit<{ condition: Condition; log: LoggedRequest[] }> {
  readonly #server = createServer();
  readonly #latency: number;
  #lastId = 0;

  constructor(latency = 600) {
    super({ condition: 'working', log: [] });
    this.#latency = latency;
  }

  setCondition(condition: Condition): void {
    this.emit({ ...this.state, condition });
  }

  readonly fetch = async (
    url: URL,
    { signal, ...init }: RequestInit,
  ): Promise<Response> => {
    const entry = {
      id: ++this.#lastId,
      line: `${init.method ?? 'GET'} ${url.pathname}${url.search}`,
    };
    this.emit({ ...this.state, log: [entry, ...this.state.log].slice(0, 4) });
    const finish = (outcome: string): void => {
      const log = this.state.log.map((old) =>
        old.id === entry.id ? { ...old, outcome } : old,
      );
      this.emit({ ...this.state, log });
    };

    try {
      const response = await this.#answer(
        url,
        init,
        signal ?? new AbortController().signal,
      );
      finish(String(response.status));
      return response;
    } catch (error) {
      const outcomes: Record<string, string> = {
        AbortError: 'cancelled',
        TimeoutError: 'timed out',
      };
      finish(outcomes[(error as Error).name] ?? 'failed');
      throw error;
    }
  };

  async #answer(url: URL, init: RequestInit, signal: AbortSignal): Promise<Response> {
    const { condition } = this.state;
    await wait(condition === 'hanging' ? Infinity : this.#latency, signal);
    if (condition === 'offline') throw new TypeError('Failed to fetch');
    if (condition === 'failing') return new Response('Server error', { status: 500 });
    if (condition === 'garbled') return new Response('<h1>Sign in to the Wi-Fi</h1>');
    return this.#server.request(url.href, init);
  }
}
