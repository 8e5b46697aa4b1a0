import { useId, useRef, type KeyboardEvent, type ReactElement } from 'react';
import type { Entry } from '../recording/entry.js';
import { labelOf, type Blocs } from '../recording/history.js';
import { Icon } from './icon.js';
import { RowContent, rowHeight } from './row.js';
import { useScrollWindow } from './use-scroll-window.js';

interface TimelineProps {
  readonly entries: readonly Entry[];
  readonly blocs: Blocs;
  readonly selected: Entry | undefined;
  readonly onSelect: (entry: Entry | undefined) => void;
}

/** A rule is drawn after this many quiet milliseconds, which sets one interaction off from the next. */
const pauseLength = 250;

const steps: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export function Timeline({ entries, blocs, selected, onSelect }: TimelineProps): ReactElement {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const { start, end, following, onScroll, follow } = useScrollWindow(list, entries, selected);
  const drawn = entries.slice(start, end);

  function onKeyDown(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const index = selected ? entries.indexOf(selected) : -1;
    const next = (index < 0 ? entries.length : index) + step;
    onSelect(entries[Math.max(0, Math.min(entries.length - 1, next))]);
  }

  return (
    <>
      <div
        ref={list}
        className="dcd-timeline"
        role="listbox"
        aria-label="Timeline"
        aria-activedescendant={selected && drawn.includes(selected) ? id + selected.id : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onScroll={onScroll}
      >
        <div style={{ height: entries.length * rowHeight, paddingTop: start * rowHeight }}>
          {drawn.map((entry, index) => (
            <div
              key={entry.id}
              id={id + entry.id}
              className="dcd-row"
              role="option"
              aria-selected={entry === selected}
              aria-posinset={start + index + 1}
              aria-setsize={entries.length}
              data-after-pause={
                entry.time - (entries[start + index - 1] ?? entry).time > pauseLength
              }
              onClick={() => onSelect(entry === selected ? undefined : entry)}
            >
              <RowContent entry={entry} blocLabel={labelOf(entry.bloc, blocs)} />
            </div>
          ))}
        </div>
      </div>
      {!following && !selected && (
        <button
          type="button"
          className="dcd-follow"
          onClick={() => {
            follow();
            list.current?.focus();
          }}
        >
          <Icon name="down" /> Latest
        </button>
      )}
    </>
  );
}
