import type { Library } from '../library.ts';

// The floor: the same new state and the same listener, with no library.
export const library: Library = {
  counter() {
    let state = { count: 0 };
    let listener: (() => void) | undefined;
    return {
      increment() {
        state = { count: state.count + 1 };
        listener?.();
      },
      count: () => state.count,
      subscribe(only) {
        listener = only;
        return () => (listener = undefined);
      },
      close() {},
    };
  },
};
