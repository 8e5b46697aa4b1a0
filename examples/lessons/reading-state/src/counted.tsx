import { useEffect, useRef, type ReactNode } from 'react';
import './counted.css';

/** Counts its renders. It writes to the DOM, because setting state would render again. */
export function Counted(props: { label: string; children: ReactNode }): ReactNode {
  const badge = useRef<HTMLSpanElement>(null);
  const renders = useRef(0);

  useEffect(() => {
    const count = document.createElement('span');
    count.className = 'badge counted-flash';
    count.textContent = `Renders: ${++renders.current}`;
    badge.current?.replaceChildren(count);
  });

  return (
    <section className="card counted" aria-label={props.label}>
      <div className="row spread">
        <span className="muted">{props.label}</span>
        <span ref={badge} />
      </div>
      <div className="row">{props.children}</div>
    </section>
  );
}
