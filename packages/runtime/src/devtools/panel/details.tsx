import type { PropsWithChildren, ReactElement } from 'react';
import { kindNames, secondsOf } from '../recording/describe.js';
import type { Diff } from '../recording/diff.js';
import type { Entry, EntryKind } from '../recording/entry.js';
import { labelOf, type Blocs, type BlocStatus, type Recording } from '../recording/history.js';
import { Icon } from './icon.js';
import { getActionFlow } from './action-flow.js';
import { KindLabel } from './row.js';
import { effectName } from './moving-label.js';
import { Value, ValueTree } from './value-tree.js';

const stateLimit = 24;

function Section({ title, children }: PropsWithChildren<{ title: string }>): ReactElement {
  return (
    <div className="dcd-section" role="group" aria-label={title}>
      <p className="dcd-heading" aria-hidden="true">
        {title}
      </p>
      {children}
    </div>
  );
}

function States({ statuses }: { statuses: readonly BlocStatus[] }): ReactElement[] {
  return statuses
    .slice(0, stateLimit)
    .map(({ bloc, label, state }) => (
      <ValueTree key={bloc.id} name={label} value={state} startsOpen={statuses.length <= 2} />
    ));
}

function Changes({ differences, complete }: Diff): ReactElement {
  return (
    <Section title="What changed">
      {differences.map(({ path, before, after }, index) => (
        <div className="dcd-difference" key={index}>
          {before && (
            <del>
              <ValueTree name={path || undefined} value={before} />
            </del>
          )}
          {after && (
            <ins>
              <ValueTree name={path || undefined} value={after} />
            </ins>
          )}
        </div>
      ))}
      {!complete && <p className="dcd-note">Further changes were not recorded.</p>}
      {complete && differences.length === 0 && (
        <p className="dcd-note">Nothing: this is a new object with the same contents.</p>
      )}
    </Section>
  );
}

const explanations: Readonly<Partial<Record<EntryKind, string>>> = {
  cancelled: 'Its handler was stopped, by a transformer or because the bloc closed.',
  ignored:
    'It came from a handler that was cancelled, came after the bloc closed, was still waiting then, or was an Action that nobody listened for.',
};

interface DetailsProps {
  readonly entry: Entry;
  readonly recording: Recording;
  /** The blocs as they were at the entry. */
  readonly blocs: Blocs;
  readonly onSelect: (entry: Entry | undefined) => void;
}

/** Says what an entry means, with links between an Action and what it caused. */
function Explanation({ entry, recording, onSelect }: DetailsProps): ReactElement | null {
  const { kind, title, value, cause } = entry;
  const { entries, blocs } = recording;
  const link = (target: Entry | undefined, as: EntryKind, name: string): ReactElement => (
    <button type="button" data-kind={as} disabled={!target} onClick={() => onSelect(target)}>
      {name}
    </button>
  );

  if (cause) {
    const action = entries.find(({ id }) => id === cause.entryId);
    return (
      <p className="dcd-story">
        The Coordinator’s answer to {link(action, 'action', cause.type)} from{' '}
        {labelOf(cause.bloc, blocs)}.
      </p>
    );
  }
  if (kind === 'action') {
    const effects = getActionFlow(recording, entry)?.effects.slice(0, stateLimit) ?? [];
    return (
      <p className="dcd-story">
        {effects.length === 0 &&
          'It caused no event. A Coordinator may still have acted on it, by navigating for example.'}
        {effects.map((effect, index) => (
          <span key={effect.id}>
            {index === 0 ? 'The Coordinator answered with ' : ' and '}
            {link(effect, effect.kind, effectName(effect))} for {labelOf(effect.bloc, blocs)}
            {index === effects.length - 1 && '.'}
          </span>
        ))}
      </p>
    );
  }
  const handling = kind === 'state' && title && `Emitted while handling ${title}.`;
  const story = handling || (kind === 'error' ? value?.text : explanations[kind]);
  return story ? <p className="dcd-story">{story}</p> : null;
}

/** One entry, and the state of every bloc at its moment. */
export function Details(props: DetailsProps): ReactElement {
  const { entry, blocs, onSelect } = props;
  const { id, kind, bloc, time, value, diff, state } = entry;
  const others = [...blocs.values()].filter((other) => other.bloc.id !== bloc.id && !other.closed);
  return (
    <div className="dcd-details" role="group" aria-label="Selected entry">
      <div className="dcd-details-head">
        <KindLabel kind={kind} /> <b>{labelOf(bloc, blocs)}</b> <span>{secondsOf(time)}</span>
        <button type="button" onClick={() => onSelect(undefined)}>
          <Icon name="close" /> Back to now
        </button>
      </div>
      <div className="dcd-details-body" key={id} tabIndex={0}>
        <Explanation {...props} />
        {diff && <Changes {...diff} />}
        {value && (
          <Section title={kindNames[kind]}>
            <Value value={value} />
          </Section>
        )}
        <Section title="State at this moment">
          <Value value={state} />
        </Section>
        {others.length > 0 && (
          <Section title="Other blocs at this moment">
            <States statuses={others} />
          </Section>
        )}
      </div>
    </div>
  );
}

/** Shown in place of the details while nothing is selected. */
export function CurrentStates({ blocs }: { blocs: Blocs }): ReactElement {
  return (
    <div className="dcd-details" data-idle="">
      <div className="dcd-details-body" tabIndex={0}>
        <Section title="State now">
          <States statuses={[...blocs.values()].filter(({ closed }) => !closed)} />
        </Section>
        <p className="dcd-note">Select an entry in the timeline to go back to that moment.</p>
      </div>
    </div>
  );
}
