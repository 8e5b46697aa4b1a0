import type { ReactNode } from 'react';
import type { Tool, ToolsLocalization } from './contracts';
import type { ToolsState } from './tools-bloc';
import './tools.css';

interface Props extends ToolsState {
  text: ToolsLocalization;
  onStar: (id: string) => void;
  onBorrow: (tool: Tool) => void;
}

export function ToolsLayout(props: Props): ReactNode {
  const { text, tools, starred, status, loan } = props;
  const statusText = { loading: text.loading, failed: text.loadFailed, ready: '' };

  return (
    <section className="card tools">
      <header className="row spread">
        <h2>{text.title}</h2>
        <span role="status">{statusText[status]}</span>
      </header>
      <ul className="list">
        {tools.map((tool) => {
          const loanStatus = loan?.id === tool.id ? loan.status : undefined;
          return (
            <li key={tool.id} className="row">
              <button
                className="tools-star"
                aria-label={text.star(tool.name)}
                aria-pressed={starred.includes(tool.id)}
                onClick={() => props.onStar(tool.id)}
              >
                <svg viewBox="0 0 24 24" aria-hidden>
                  <path d="m12 3 2.7 5.8 6.3.8-4.6 4.3 1.2 6.3-5.6-3.1-5.6 3.1 1.2-6.3L3 9.6l6.3-.8z" />
                </svg>
              </button>
              <p className="grow" aria-live="polite">
                <b>{tool.name}</b>
                <span className={loanStatus === 'failed' ? 'field-error' : 'muted'}>
                  {loanStatus === 'failed'
                    ? text.borrowFailed
                    : text.onShelf(tool.onShelf)}
                </span>
              </p>
              <button
                aria-disabled={tool.onShelf === 0 || loan?.status === 'waiting'}
                onClick={() => tool.onShelf > 0 && props.onBorrow(tool)}
              >
                {loanStatus === 'waiting' ? text.borrowing : text.borrow}
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
