import type { ReactElement } from 'react';
import { kindNames } from '../recording/describe.js';
import { entryKinds } from '../recording/entry.js';
import type { Filter } from './filter.js';
import { Icon } from './icon.js';

interface ToolbarProps {
  readonly filter: Filter;
  readonly paused: boolean;
  readonly onFilter: (filter: Filter) => void;
  readonly onTogglePause: () => void;
  readonly onClear: () => void;
}

export function Toolbar(props: ToolbarProps): ReactElement {
  const { filter, paused, onFilter, onTogglePause, onClear } = props;
  const pauseLabel = paused ? 'Resume' : 'Pause';
  return (
    <div className="dcd-toolbar">
      <input
        type="search"
        aria-label="Filter the timeline"
        placeholder="Filter"
        title="Keeps entries that have every word. A word after a minus hides entries."
        autoCapitalize="off"
        spellCheck={false}
        value={filter.text}
        onChange={({ target }) => onFilter({ ...filter, text: target.value })}
      />
      <select
        aria-label="Kind of entry"
        value={filter.kind ?? ''}
        onChange={({ target }) =>
          onFilter({ ...filter, kind: entryKinds.find((kind) => kind === target.value) })
        }
      >
        <option value="">All kinds</option>
        {entryKinds.map((kind) => (
          <option key={kind} value={kind}>
            {kindNames[kind]}
          </option>
        ))}
      </select>
      <button type="button" title={pauseLabel} data-on={paused} onClick={onTogglePause}>
        <Icon name={paused ? 'resume' : 'pause'} />
        <span className="dcd-wide-only">{pauseLabel}</span>
      </button>
      <button type="button" title="Clear" onClick={onClear}>
        <Icon name="clear" />
        <span className="dcd-wide-only">Clear</span>
      </button>
    </div>
  );
}
