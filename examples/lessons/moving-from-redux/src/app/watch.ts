import { distinctUntilChanged, Observable } from 'rxjs';

// #region watch
interface Store<State> {
  getState(): State;
  subscribe(listener: () => void): () => void;
}

export function watch<State, Value>(
  store: Store<State>,
  select: (state: State) => Value,
): Observable<Value> {
  return new Observable<Value>((subscriber) => {
    const send = (): void => subscriber.next(select(store.getState()));
    const unsubscribe = store.subscribe(send);
    send();
    return unsubscribe;
  }).pipe(distinctUntilChanged());
}
// #endregion
