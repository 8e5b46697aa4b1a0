import { useEffect, useState } from 'react';

const redrawInterval = 80;

/**
 * What `read` returns, at a pace that leaves the processor to the app being watched.
 *
 * @param initial What the first render gets, as on the server, so that hydration matches.
 */
export function useThrottled<Source extends { subscribe(listener: () => void): () => void }, Value>(
  source: Source,
  read: (source: Source) => Value,
  initial: Value,
): Value {
  const [value, setValue] = useState(initial);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const redraw = (): void => {
      timer = undefined;
      setValue(read(source));
    };
    redraw();
    const unsubscribe = source.subscribe(() => (timer ??= setTimeout(redraw, redrawInterval)));
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [source, read]);

  return value;
}
