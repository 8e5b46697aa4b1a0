import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Root } from 'react-dom/client';
import { hydrate } from './client';
import type { Page } from './server';

const notes = {
  waiting: 'Plain HTML. Vote does nothing yet.',
  hydrated: 'Hydrated. The same elements now have a bloc.',
  mismatch: 'Mismatch. React threw the HTML away and drew it again.',
};

/** Shows a page as a browser would before its script arrives. */
export function Browser({ page }: { page: Page }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const root = useRef<Root>(null);
  const [stage, setStage] = useState<keyof typeof notes>('waiting');

  useEffect(() => {
    container.current!.innerHTML = page.html;
    // One root may not be unmounted while another is rendering.
    return () => queueMicrotask(() => root.current?.unmount());
  }, [page]);

  function run(): void {
    setStage('hydrated');
    root.current = hydrate(container.current!, page.data, () => setStage('mismatch'));
  }

  return (
    <>
      <div ref={container} />
      <div className="row">
        <p
          role="status"
          className={stage === 'mismatch' ? 'error grow' : 'notice grow'}
        >
          {notes[stage]}
        </p>
        <button className="primary" disabled={stage !== 'waiting'} onClick={run}>
          Hydrate
        </button>
      </div>
    </>
  );
}
