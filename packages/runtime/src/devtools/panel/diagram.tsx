import { useEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import { countOf, fieldsPreviewOf } from '../recording/describe.js';
import { labelOf, type Blocs, type BlocStatus } from '../recording/history.js';
import { BlocName } from './bloc-name.js';
import type { Journey, Turn } from './journey.js';
import { canAnimate, effectName, Traveller } from './traveller.js';

const mostNodes = 12;
const mostInOneRow = 3;
const mostTravellers = 4;

interface DiagramProps extends Turn {
  readonly blocs: Blocs;
  /** The bloc that the timeline is narrowed to. */
  readonly chosenId: number | undefined;
  readonly onChoose: (blocId: number | undefined) => void;
}

function rolesIn(journey: Journey | undefined, id: number): Record<'sends' | 'gets', boolean> {
  return {
    sends: journey?.action.bloc.id === id,
    gets: journey?.effects.some(({ bloc }) => bloc.id === id) ?? false,
  };
}

function BlocNode(props: DiagramProps & { status: BlocStatus }): ReactElement {
  const { status, journey, chosenId, onChoose } = props;
  const { bloc, label, state, closed } = status;
  const { sends, gets } = rolesIn(journey, bloc.id);
  const glow = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    if (!glow.current || !canAnimate(glow.current)) return;
    const animation = glow.current.animate({ opacity: [1, 0] }, 900);
    return () => animation.cancel();
  }, [state]);

  return (
    <div className="dcd-node" data-bloc={bloc.id} data-closed={closed}>
      <button
        type="button"
        title={`Show only ${label} in the timeline`}
        aria-pressed={chosenId === bloc.id}
        onClick={() => onChoose(chosenId === bloc.id ? undefined : bloc.id)}
      >
        <span className="dcd-glow" ref={glow} />
        <b>
          <BlocName label={label} />
        </b>{' '}
        <code>{closed ? 'closed' : fieldsPreviewOf(state)}</code>
      </button>
      <span className="dcd-wires">
        <span data-kind="action" data-lit={sends} />
        <span data-kind="event" data-lit={gets} />
      </span>
    </div>
  );
}

function Route({ journey, blocs }: Pick<DiagramProps, 'journey' | 'blocs'>): ReactElement {
  if (!journey) return <span className="dcd-route">turns Actions into events</span>;
  const { action, effects } = journey;
  return (
    <span className="dcd-route">
      <span className="dcd-unseen">{labelOf(action.bloc, blocs)} emitted </span>
      <code data-kind="action">{action.type}</code>
      {' → '}
      {effects.length === 0 && 'no event'}
      {effects.slice(0, mostTravellers).map((effect, index) => (
        <span key={effect.id}>
          {index > 0 && ', '}
          <code data-kind={effect.kind}>{effectName(effect)}</code>
          <span className="dcd-unseen"> for {labelOf(effect.bloc, blocs)}</span>
        </span>
      ))}
    </span>
  );
}

/** The blocs around the Coordinator. Those that the reader is looking at are drawn first. */
export function Diagram(props: DiagramProps): ReactElement {
  const { blocs, journey, playing, chosenId } = props;
  const matters = ({ bloc: { id } }: BlocStatus): boolean =>
    id === chosenId || Object.values(rolesIn(journey, id)).includes(true);
  const all = [...blocs.values()].filter((status) => !status.closed || matters(status));
  const drawn = [...new Set([...all.filter(matters), ...all])]
    .slice(0, mostNodes)
    .sort((a, b) => a.bloc.id - b.bloc.id);
  const above = drawn.length <= mostInOneRow ? drawn.length : Math.ceil(drawn.length / 2);
  const node = (status: BlocStatus): ReactElement => (
    <BlocNode key={status.bloc.id} {...props} status={status} />
  );
  const effects = journey?.effects.length ? journey.effects.slice(0, mostTravellers) : [undefined];

  return (
    <div className="dcd-diagram" role="group" aria-label="Diagram of the blocs">
      <div className="dcd-board" style={{ '--dcd-columns': above } as CSSProperties}>
        <div className="dcd-nodes" data-side="above">
          {drawn.slice(0, above).map(node)}
          {drawn.length === 0 && <p className="dcd-vacant">No open bloc</p>}
        </div>
        <p className="dcd-coordinator">
          <b>Coordinator</b> <Route journey={journey} blocs={blocs} />
        </p>
        <div className="dcd-nodes" data-side="below">
          {drawn.slice(above).map(node)}
        </div>
        {all.length > drawn.length && (
          <p className="dcd-note">{countOf(all.length - drawn.length, 'more bloc')} not drawn</p>
        )}
        {playing &&
          journey &&
          effects.map((effect) => (
            <Traveller
              key={effect?.id ?? journey.action.entryId}
              action={journey.action}
              effect={effect}
            />
          ))}
      </div>
    </div>
  );
}
