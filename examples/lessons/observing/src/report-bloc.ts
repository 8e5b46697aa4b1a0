import { Bloc, restartable } from '@de-comp/runtime';

export type ReportEvent = { type: 'requested' } | { type: 'sabotaged' };
export type ReportState = 'idle' | 'building' | 'ready';
export type ReportAction = { type: 'reportBuilt' };

export class ReportBloc extends Bloc<ReportEvent, ReportState, ReportAction> {
  constructor(build: () => Promise<void>) {
    super('idle');

    this.on(
      'requested',
      async (_, { emit, emitAction }) => {
        emit('building');
        await build();
        emit('ready');
        emitAction({ type: 'reportBuilt' });
      },
      { transformer: restartable() },
    );

    this.on('sabotaged', () => {
      throw new Error('A bug in a handler');
    });
  }
}
