import type { ComponentType, ReactNode } from 'react';
import type { Filter, IssueListLocalization, IssueListState } from './issue-list-bloc';
import './issue-list.css';

interface Props {
  text: IssueListLocalization;
  state: IssueListState;
  Row: ComponentType<{ id: number }>;
  onFilter: (filter: Filter) => void;
  onCreate: () => void;
  onRetry: () => void;
}

const filters: Filter[] = ['all', 'open', 'closed'];

export function IssueListLayout(props: Props): ReactNode {
  const { text, state, onFilter, onCreate } = props;
  return (
    <section className="card issue-list">
      <header className="row spread">
        <h2>{text.title}</h2>
        <button
          className="primary"
          disabled={state.status !== 'ready'}
          onClick={onCreate}
        >
          {text.create}
        </button>
      </header>
      <div className="issue-filters">
        {filters.map((filter) => (
          <button
            key={filter}
            aria-pressed={filter === state.filter}
            onClick={() => onFilter(filter)}
          >
            <span>{text.filters[filter]}</span> <span>{state.ids[filter].length}</span>
          </button>
        ))}
      </div>
      <Rows {...props} />
    </section>
  );
}

function Rows({ text, state, Row, onRetry }: Props): ReactNode {
  if (state.status === 'failed') {
    return (
      <div className="issue-list-message">
        <p role="alert">{text.failed}</p>
        <button onClick={onRetry}>{text.retry}</button>
      </div>
    );
  }
  const ids = state.ids[state.filter];
  if (ids.length === 0) {
    return (
      <p className="issue-list-message" role="status">
        {state.status === 'loading' ? text.loading : text.empty}
      </p>
    );
  }
  return (
    <ul className="list">
      {ids.map((id) => (
        <li key={id}>
          <Row id={id} />
        </li>
      ))}
    </ul>
  );
}
