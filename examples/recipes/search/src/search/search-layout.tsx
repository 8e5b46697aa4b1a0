import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Match, SearchLocalization, SearchState } from './contracts';
import './search.css';

interface Props extends SearchState {
  text: SearchLocalization;
  onType: (query: string) => void;
  onRetry: () => void;
  onMove: (by: 1 | -1) => void;
  onSelect: (match: Match) => void;
}

export function SearchLayout(props: Props): ReactNode {
  const { status, query, matches, active, text, onType, onRetry, onMove, onSelect } =
    props;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const activeMatch = active === undefined ? undefined : matches[active];

  // #region keys
  function onKeyDown(event: KeyboardEvent): void {
    // Leave these keys to the IME during composition. Safari marks that with code 229.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;

    if (event.key === 'ArrowDown') onMove(1);
    else if (event.key === 'ArrowUp') onMove(-1);
    else if (event.key === 'Escape' && query) onType('');
    else if (event.key === 'Enter' && activeMatch) onSelect(activeMatch);
    else return;
    event.preventDefault();
  }
  // #endregion

  return (
    <div className="card" role="search">
      <label className="field">
        <span>{text.label}</span>
        <input
          ref={input}
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-controls={id}
          aria-expanded={matches.length > 0}
          aria-activedescendant={activeMatch && `${id}-${active}`}
          value={query}
          onChange={(event) => onType(event.target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <p className={status === 'failed' ? 'error' : 'muted'} role="status">
        {text.status(status, matches.length, props.total)}
      </p>
      {status === 'failed' && (
        <button
          onClick={() => {
            input.current?.focus();
            onRetry();
          }}
        >
          {text.retry}
        </button>
      )}
      <ul
        id={id}
        className="search-matches"
        role="listbox"
        aria-label={text.label}
        hidden={matches.length === 0}
      >
        {matches.map((match, index) => (
          <li
            key={match.id}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()} // Keeps the focus in the box.
            onClick={() => onSelect(match)}
          >
            <span>{match.title}</span> <span className="muted">{match.detail}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
