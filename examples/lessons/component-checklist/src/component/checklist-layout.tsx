import type { ReactNode } from 'react';

// #region layout
export interface LayoutProps {
  todos: { title: string; done: boolean }[];
  onToggle: (title: string) => void;
}

export function ChecklistLayout({ todos, onToggle }: LayoutProps): ReactNode {
  return todos.map(({ title, done }) => (
    <label key={title} className="row">
      <input type="checkbox" checked={done} onChange={() => onToggle(title)} />
      {done ? <s>{title}</s> : <span>{title}</span>}
    </label>
  ));
}
// #endregion
