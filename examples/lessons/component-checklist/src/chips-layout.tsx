import type { ReactNode } from 'react';
import type { LayoutProps } from './component/checklist-layout';

// #region chips
export function ChipsLayout({ todos, onToggle }: LayoutProps): ReactNode {
  return (
    <div className="row">
      {todos.map(({ title, done }) => (
        <button key={title} aria-pressed={done} onClick={() => onToggle(title)}>
          {title}
        </button>
      ))}
    </div>
  );
}
// #endregion
