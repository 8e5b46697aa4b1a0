import { useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Entry } from '../recording/entry.js';
import { blocsAt, labelOf, type Recording } from '../recording/history.js';
import { CurrentStates, Details } from './details.js';
import { Diagram } from './diagram.js';
import { filterEntries, noFilter, type Filter } from './filter.js';
import { getActionFlow, useLatestFlow } from './action-flow.js';
import { Timeline } from './timeline.js';
import { Toolbar } from './toolbar.js';

/** It keeps its recording, so it stays valid after the history has dropped the entry. */
interface Selection {
  readonly entry: Entry;
  readonly recording: Recording;
}

interface TimelineTabProps {
  readonly live: Recording;
  readonly search: Filter;
  readonly onSearch: (filter: Filter) => void;
  readonly onClear: () => void;
}

/** The diagram, the timeline and the details of one run of a program. */
export function TimelineTab({ live, search, onSearch, onClear }: TimelineTabProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const [frozen, setFrozen] = useState<Recording>();
  const [selection, setSelection] = useState<Selection>();
  const [blocId, setBlocId] = useState<number>();
  const recording = frozen ?? live;
  const entries = useMemo(
    () => filterEntries(recording, { ...search, blocId }),
    [recording, search, blocId],
  );
  const latestPlayback = useLatestFlow(recording);
  const moment = useMemo(
    () =>
      selection && {
        blocs: blocsAt(selection.recording, selection.entry),
        flow: getActionFlow(selection.recording, selection.entry),
        playing: true,
      },
    [selection],
  );
  const shown = moment ?? { blocs: recording.blocs, ...latestPlayback };
  const chosen = blocId === undefined ? undefined : recording.blocs.get(blocId);
  const filtered = entries.length < recording.entries.length;

  function select(entry: Entry | undefined): void {
    const holder =
      entry && [recording, selection?.recording].find((r) => r?.entries.includes(entry));
    setSelection(holder && entry && { entry, recording: holder });
    // The control that was used may be about to unmount.
    root.current?.querySelector<HTMLElement>('.dcd-timeline')?.focus({ preventScroll: true });
  }

  function clear(): void {
    onClear();
    setFrozen(undefined);
    setSelection(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !selection) return;
    event.stopPropagation();
    select(undefined);
  }

  return (
    <div ref={root} className="dcd-layout" data-selected={!!selection} onKeyDown={onKeyDown}>
      <Diagram {...shown} chosenId={blocId} onChoose={setBlocId} />
      <div className="dcd-log">
        <Toolbar
          filter={search}
          paused={!!frozen}
          onFilter={onSearch}
          onTogglePause={() => setFrozen(frozen ? undefined : live)}
          onClear={clear}
        />
        {(frozen || filtered) && (
          <p className="dcd-banner">
            <span>
              {frozen && 'Paused. The app runs on. '}
              {filtered && `Showing ${entries.length} of ${recording.entries.length}`}
              {filtered && chosen && `, from ${labelOf(chosen.bloc, recording.blocs)}`}
            </span>
            {filtered && (
              <button
                type="button"
                onClick={() => {
                  onSearch(noFilter);
                  setBlocId(undefined);
                  root.current?.querySelector('input')?.focus();
                }}
              >
                Show all
              </button>
            )}
          </p>
        )}
        {entries.length > 0 ? (
          <Timeline
            entries={entries}
            blocs={recording.blocs}
            selected={selection?.entry}
            onSelect={select}
          />
        ) : (
          <p className="dcd-empty">
            {filtered ? 'No entry matches.' : 'Use the app. What its blocs do appears here.'}
          </p>
        )}
      </div>
      {selection ? (
        <Details {...selection} blocs={shown.blocs} onSelect={select} />
      ) : (
        <CurrentStates blocs={shown.blocs} />
      )}
    </div>
  );
}
