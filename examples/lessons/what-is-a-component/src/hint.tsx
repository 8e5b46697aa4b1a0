import { useState, type ReactNode } from 'react';

// #region hint
export function Hint(props: { title: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div className="row" data-plain="Hint: plain React">
      <button aria-expanded={open} onClick={() => setOpen(!open)}>
        {props.title}
      </button>
      {open && <p className="muted grow">{props.children}</p>}
    </div>
  );
}
// #endregion
