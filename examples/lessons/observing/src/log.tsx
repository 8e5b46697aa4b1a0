import { useEffect, useState, type ReactNode } from 'react';
import { Subject } from 'rxjs';

// Not a Cubit: the observer would log each change to the log, in an endless loop.
export const lines = new Subject<string>();

export function Log(): ReactNode {
  const [shown, setShown] = useState<string[]>([]);

  useEffect(() => {
    const subscription = lines.subscribe((line) =>
      setShown((old) => [...old, line].slice(-12)),
    );
    return () => subscription.unsubscribe();
  }, []);

  return (
    <pre className="card" role="log" aria-label="What the observer heard">
      {shown.join('\n') || 'The log is empty.'}
    </pre>
  );
}
