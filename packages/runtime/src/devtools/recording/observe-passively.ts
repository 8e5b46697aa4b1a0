import { getObservers, observeBlocs, type BlocObserver } from '../../core/observer.js';

const passiveObservers = new WeakSet<BlocObserver>();

/** Like `observeBlocs`, but errors still reach the console, which any `onError` otherwise stops. */
export function observePassively(observer: BlocObserver): () => void {
  const passive: BlocObserver = {
    ...observer,
    onError(bloc, error) {
      observer.onError?.(bloc, error);
      const listening = getObservers().filter((each) => each.onError);
      if (listening[0] === passive && listening.every((each) => passiveObservers.has(each))) {
        console.error(error);
      }
    },
  };
  passiveObservers.add(passive);
  return observeBlocs(passive);
}
