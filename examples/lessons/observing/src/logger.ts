import type { BlocObserver } from '@de-comp/runtime';

// #region logger
export function logger(write: (line: string) => void): BlocObserver {
  return {
    onEvent: (bloc, event) => write(`event   ${bloc.constructor.name}, ${event.type}`),
    onChange: (_, { currentState, nextState }) =>
      write(`change  ${JSON.stringify(currentState)} → ${JSON.stringify(nextState)}`),
    onAction: (_, action) => write(`action  ${action.type}`),
    onDone: (_, event, outcome) => write(`done    ${event.type}, ${outcome}`),
    onIgnored: (_, { kind }) => write(`ignored a late ${kind}`),
    onError: (_, error) => write(`error   ${String(error)}`),
  };
}
// #endregion
