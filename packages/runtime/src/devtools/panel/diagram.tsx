import { useEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import { countOf, fieldsPreviewOf } from '../recording/describe.js';
import { labelOf, type Blocs, type BlocStatus } from '../recording/history.js';
import { BlocName } from './bloc-name.js';
import type { ActionFlow, Playback } from './action-flow.js';
import { canAnimate, effectName, MovingLabel } from './moving-label.js';

const mostNodes = 12;
const mostInOneRow = 3;
const mostMovingLabels = 4;

interface DiagramProps extends Playback {
  readonly blocs: Blocs;
  /** The bloc that the timeline is narrowed to. */
  readonly chosenId: number | undefined;
  readonly onChoose: (blocId: number | undefined) => void;
}

function rolesIn(flow: ActionFlow | undefined, id: number): Record<'sends' | 'gets', boolean> {
  return {
    sends: flow?.action.bloc.id === id,
    gets: flow?.effects.some(({ bloc }) => bloc.id === id) ?? false,
  };
}

function BlocNode(props: DiagramProps & { status: BlocStatus }): ReactElement {
  const { status, flow, chosenId, onChoose } = props;
  const { bloc, label, state, closed } = status;
  const { sends, gets } = rolesIn(flow, bloc.id);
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

function Route({ flow, blocs }: Pick<DiagramProps, 'flow' | 'blocs'>): ReactElement {
  if (!flow) return <span className="dcd-route">turns Actions into events</span>;
  const { action, effects } = flow;
  return (
    <span className="dcd-route">
      <span className="dcd-visually-hidden">{labelOf(action.bloc, blocs)} emitted </span>
      <code data-kind="action">{action.type}</code>
      {' → '}
      {effects.length === 0 && 'no event'}
      {effects.slice(0, mostMovingLabels).map((effect, index) => (
        <span key={effect.id}>
          {index > 0 && ', '}
          <code data-kind={effect.kind}>{effectName(effect)}</code>
          <span className="dcd-visually-hidden"> for {labelOf(effect.bloc, blocs)}</span>
        </span>
      ))}
    </span>
  );
}

/** The blocs around the Coordinator. Those that the reader is looking at are drawn first. */
export function Diagram(props: DiagramProps): ReactElement {
  const { blocs, flow, playing, chosenId } = props;
  const matters = ({ bloc: { id } }: BlocStatus): boolean =>
    id === chosenId || Object.values(rolesIn(flow, id)).includes(true);
  const all = [...blocs.values()].filter((status) => !status.closed || matters(status));
  const drawn = [...new Set([...all.filter(matters), ...all])]
    .slice(0, mostNodes)
    .sort((a, b) => a.bloc.id - b.bloc.id);
  const above = drawn.length <= mostInOneRow ? drawn.length : Math.ceil(drawn.length / 2);
  const node = (status: BlocStatus): ReactElement => (
    <BlocNode key={status.bloc.id} {...props} status={status} />
  );
  const effects = flow?.effects.length ? flow.effects.slice(0, mostMovingLabels) : [undefined];

  return (
    <div className="dcd-diagram" role="group" aria-label="Diagram of the blocs">
      <div className="dcd-board" style={{ '--dcd-columns': above } as CSSProperties}>
        <div className="dcd-nodes" data-side="above">
          {drawn.slice(0, above).map(node)}
          {drawn.length === 0 && <p className="dcd-vacant">No open bloc</p>}
        </div>
        <p className="dcd-coordinator">
          <b>Coordinator</b> <Route flow={flow} blocs={blocs} />
        </p>
        <div className="dcd-nodes" data-side="below">
          {drawn.slice(above).map(node)}
        </div>
        {all.length > drawn.length && (
          <p className="dcd-note">{countOf(all.length - drawn.length, 'more bloc')} not drawn</p>
        )}
        {playing &&
          flow &&
          effects.map((effect) => (
            <MovingLabel
              key={effect?.id ?? flow.action.entryId}
              action={flow.action}
              effect={effect}
            />
          ))}
      </div>
    </div>
  );
}
