import { afterEach, beforeEach, vi } from 'vitest';
import { Bloc, type EventTransformer } from '../../index.js';
import { localRequests } from '../requests/local-requests.js';
import type { Request } from '../requests/request.js';

export interface Cities {
  search(query: string, signal: AbortSignal): Promise<unknown>;
}

export type SearchEvent = { type: 'typed'; query: string };

export class SearchBloc extends Bloc<SearchEvent, unknown, { type: 'found'; query: string }> {
  static transformer: EventTransformer<SearchEvent> | undefined;

  constructor(repository: Cities) {
    super('idle');
    this.on(
      'typed',
      async ({ query }, { emit, emitAction, signal }) => {
        await Promise.resolve();
        emit(await repository.search(query, signal));
        emitAction({ type: 'found', query });
      },
      { transformer: SearchBloc.transformer },
    );
  }
}

export const { send } = localRequests;
export const requests = (): readonly Request[] => localRequests.getState()?.requests ?? [];
export const wait = (milliseconds = 0): Promise<unknown> =>
  vi.advanceTimersByTimeAsync(milliseconds);

/** Gives each test fake timers and a log with no finished requests. */
export function useFreshLog(): void {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => {
    SearchBloc.transformer = undefined;
    send({ type: 'setMode', mode: 'pass' });
    send({ type: 'releaseAll' });
    send({ type: 'clear' });
    vi.useRealTimers();
  });
}
