import {
  filters,
  useDoubleClickGuard,
  type ListLayoutProps,
} from '@components/todos-overview';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { FailureNotice } from '../../failure-notice';
import { filterPaths } from './filter-paths';

export function ListLayout(props: ListLayoutProps): ReactNode {
  const { text, rows, activeCount, completedCount, failure } = props;
  const guardDoubleClick = useDoubleClickGuard();

  if (activeCount + completedCount === 0) return <FailureNotice message={failure} />;

  return (
    <>
      <section className="main" onClickCapture={guardDoubleClick}>
        <input
          id="toggle-all"
          className="toggle-all"
          type="checkbox"
          checked={activeCount === 0}
          onChange={(event) => props.onToggleAll(event.target.checked)}
        />
        <label htmlFor="toggle-all">{text.toggleAll}</label>
        <ul className="todo-list">{rows}</ul>
      </section>
      <FailureNotice message={failure} />
      <footer className="footer">
        <span className="todo-count">
          <strong>{activeCount}</strong>
          <span>{` ${text.remaining(activeCount)}`}</span>
        </span>
        <ul className="filters" aria-label={text.filterLabel}>
          {filters.map((filter) => (
            <li key={filter}>
              <Link
                to={filterPaths[filter]}
                className={filter === props.filter ? 'selected' : undefined}
                aria-current={filter === props.filter ? 'page' : undefined}
              >
                {text.filters[filter]}
              </Link>
            </li>
          ))}
        </ul>
        {completedCount > 0 && (
          <button className="clear-completed" onClick={props.onClearCompleted}>
            {text.clearCompleted}
          </button>
        )}
      </footer>
    </>
  );
}
