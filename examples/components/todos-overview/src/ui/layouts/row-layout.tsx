import type { ReactNode } from 'react';
import type { OverviewTodo } from '../../data/overview-repository';
import type { OverviewLocalization } from '../../localization/overview-localization';
import { Icon } from './icon';

export interface RowLayoutProps {
  text: OverviewLocalization;
  todo: OverviewTodo;
  onToggle(completed: boolean): void;
  onSelect(): void;
  onDelete(): void;
}

export function RowLayout(props: RowLayoutProps): ReactNode {
  const { text, todo, onToggle, onSelect, onDelete } = props;
  return (
    <li className="overview-row" data-completed={todo.completed}>
      <input
        type="checkbox"
        className="overview-check"
        aria-label={todo.title}
        checked={todo.completed}
        onChange={(event) => onToggle(event.target.checked)}
      />
      <button
        type="button"
        className="overview-text"
        aria-label={text.editTodo(todo.title)}
        onClick={onSelect}
      >
        <bdi className="overview-title">{todo.title}</bdi>
        {todo.description && (
          <bdi className="overview-description">{todo.description}</bdi>
        )}
      </button>
      <button
        type="button"
        className="overview-icon-button"
        aria-label={text.deleteTodo(todo.title)}
        onClick={onDelete}
      >
        <Icon name="bin" />
      </button>
    </li>
  );
}
