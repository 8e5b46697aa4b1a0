import type { BlocObserver } from '@de-comp/runtime';

/** The place to call a crash reporter. */
export const errorObserver: BlocObserver = {
  onError: (bloc, error) => console.error(bloc.constructor.name, error),
};

export const loggingObserver: BlocObserver = {
  ...errorObserver,
  onEvent: (bloc, event) => console.log(bloc.constructor.name, 'event', event),
  onAction: (bloc, action) => console.log(bloc.constructor.name, 'Action', action),
};
