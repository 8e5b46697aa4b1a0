import type { RowLayoutProps } from '@components/todos-overview';
import { useContext, type ReactNode } from 'react';
import { RowEditorContext } from './row-editor';

// #region layout
export function RowLayout(props: RowLayoutProps): ReactNode {
  const { text, todo, onToggle, onSelect, onDelete } = props;
  const editor = useContext(RowEditorContext)(todo);
  const classes = [todo.completed && 'completed', editor && 'editing'];

  return (
    <li className={classes.filter(Boolean).join(' ')}>
      <div className="view">
        <input
          className="toggle"
          type="checkbox"
          aria-label={todo.title}
          checked={todo.completed}
          onChange={(event) => onToggle(event.target.checked)}
          onKeyUp={(event) => event.key === 'F2' && onSelect()}
        />
        <label dir="auto" onDoubleClick={onSelect}>
          {todo.title}
        </label>
        <button
          className="destroy"
          aria-label={text.deleteTodo(todo.title)}
          onClick={onDelete}
        />
      </div>
      {editor}
    </li>
  );
}
// #endregion
