import type { ReactElement, ReactNode } from 'react';
import { filters, type Filter } from '../../domain/overview-state';
import type { OverviewLocalization } from '../../localization/overview-localization';
import { keepFocusInList } from '../keep-focus-in-list';
import { useDoubleClickGuard } from '../use-double-click-guard';
import { Icon } from './icon';
import { Notice } from './notice';
import { RowGroups } from './row-groups';

export interface ListLayoutProps {
  text: OverviewLocalization;
  /** One for each todo that passes the filter, drawn by the row Layout. */
  rows: readonly ReactElement[];
  filter: Filter;
  activeCount: number;
  completedCount: number;
  /** How many todos an undo would bring back. */
  deletedCount: number;
  failure: string | undefined;
  onFilter(filter: Filter): void;
  onToggleAll(completed: boolean): void;
  onClearCompleted(): void;
  onUndo(): void;
  onDismissUndo(): void;
  onDismissFailure(): void;
}

export function ListLayout(props: ListLayoutProps): ReactNode {
  const { text, rows, activeCount, completedCount, deletedCount, failure } = props;
  const hasTodos = activeCount + completedCount > 0;
  const guardDoubleClick = useDoubleClickGuard();

  return (
    <div className="overview" ref={keepFocusInList} onClickCapture={guardDoubleClick}>
      <div className="overview-filters" role="group" aria-label={text.filterLabel}>
        {filters.map((filter) => (
          <button
            key={filter}
            type="button"
            aria-pressed={filter === props.filter}
            onClick={() => props.onFilter(filter)}
          >
            {text.filters[filter]}
          </button>
        ))}
      </div>

      <div className="overview-card">
        {hasTodos && (
          <div className="overview-summary">
            <input
              type="checkbox"
              className="overview-check"
              aria-label={text.toggleAll}
              title={text.toggleAll}
              checked={activeCount === 0}
              onChange={(event) => props.onToggleAll(event.target.checked)}
            />
            <span aria-live="polite">{text.remaining(activeCount)}</span>
            {completedCount > 0 && (
              <button
                type="button"
                className="overview-link"
                onClick={props.onClearCompleted}
              >
                {text.clearCompleted}
              </button>
            )}
          </div>
        )}
        {rows.length > 0 ? (
          <RowGroups rows={rows} />
        ) : (
          <p className="overview-empty">
            <Icon name="list" />
            <span>{text.empty[hasTodos ? props.filter : 'all']}</span>
          </p>
        )}
      </div>

      <div className="overview-notices">
        {failure && (
          <Notice
            kind="failure"
            dismissLabel={text.dismiss}
            onDismiss={props.onDismissFailure}
          >
            <span role="alert">{failure}</span>
          </Notice>
        )}
        <div role="status">
          {deletedCount > 0 && (
            <Notice
              kind="undo"
              dismissLabel={text.dismiss}
              onDismiss={props.onDismissUndo}
            >
              <span>{text.deleted(deletedCount)}</span>
              <button type="button" className="overview-link" onClick={props.onUndo}>
                {text.undo}
              </button>
            </Notice>
          )}
        </div>
      </div>
    </div>
  );
}
