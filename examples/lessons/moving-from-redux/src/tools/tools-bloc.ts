import { Bloc, droppable, restartable } from '@de-comp/runtime';
import { combineLatest } from 'rxjs';
import type { Tool, ToolsLocalization, ToolsRepository } from './contracts';

export type ToolsEvent =
  | { type: 'initialize' }
  | { type: 'starPressed'; id: string }
  | { type: 'borrowPressed'; tool: Tool };

export type ToolsAction = { type: 'borrowed'; name: string };

export interface ToolsState {
  tools: readonly Tool[];
  starred: readonly string[];
  status: 'loading' | 'ready' | 'failed';
  loan?: { id: string; status: 'waiting' | 'failed' };
}

export class ToolsBloc extends Bloc<
  ToolsEvent,
  ToolsState,
  ToolsAction,
  ToolsLocalization
> {
  constructor(repository: ToolsRepository, localization: ToolsLocalization) {
    super({ tools: [], starred: [], status: 'loading' }, { localization });

    // #region read
    this.on(
      'initialize',
      (_, { forEach }) =>
        forEach(
          combineLatest([repository.tools(), repository.starred()]),
          ([{ data = [], loading, failure }, starred]): ToolsState => ({
            ...this.state,
            tools: data,
            starred,
            status: loading ? 'loading' : failure ? 'failed' : 'ready',
          }),
        ),
      { transformer: restartable() },
    );

    this.on('starPressed', ({ id }) => repository.toggleStar(id));
    // #endregion

    this.on(
      'borrowPressed',
      async ({ tool: { id, name } }, { emit, emitAction }) => {
        emit({ ...this.state, loan: { id, status: 'waiting' } });
        const { ok } = await repository.borrow(id);
        emit({ ...this.state, loan: ok ? undefined : { id, status: 'failed' } });
        if (ok) emitAction({ type: 'borrowed', name });
      },
      { transformer: droppable() },
    );
  }
}
