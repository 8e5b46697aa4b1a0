import { useEffect, useRef, type ReactElement } from 'react';
import type { Cause, Entry } from '../recording/entry.js';
import { flowDuration } from './action-flow.js';

interface Point {
  readonly x: number;
  readonly y: number;
}

export function canAnimate(element: Element): boolean {
  return 'animate' in element && !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function centreOf(board: Element, selector: string): Point | undefined {
  const box = board.querySelector(selector)?.getBoundingClientRect();
  const origin = board.getBoundingClientRect();
  return box && { x: box.x - origin.x + box.width / 2, y: box.y - origin.y + box.height / 2 };
}

/** Out of one bloc, along the Coordinator, and into the other bloc if there is one. */
function routeOf(board: Element, from: number, to: number | undefined, margin: number): Keyframe[] {
  const [source, target] = [from, to].map((id) => centreOf(board, `[data-bloc="${id}"] button`));
  const bar = centreOf(board, '.dcd-coordinator');
  if (!source || !bar) return [];
  const stop = (offset: number, { x, y }: Point, size = 1): Keyframe => ({
    offset,
    opacity: size === 1 ? 1 : 0,
    transform: `translate(${Math.max(margin, Math.min(board.clientWidth - margin, x))}px, ${y}px) translate(-50%, -50%) scale(${size})`,
    easing: 'ease-in-out',
  });
  const exit = { x: (target ?? source).x, y: bar.y };
  return [
    stop(0, source, 0.6),
    stop(0.08, source),
    stop(0.3, { x: source.x, y: bar.y }),
    stop(0.62, exit),
    stop(0.88, target ?? exit),
    stop(1, target ?? exit, 0.6),
  ];
}

/** When there are more blocs than fit, scrolls the diagram to those on the route. */
function reveal(board: Element, from: number, to = from): void {
  const [source, target] = [from, to].map((id) => centreOf(board, `[data-bloc="${id}"]`));
  const view = board.parentElement;
  if (view && source && target) view.scrollLeft = (source.x + target.x - view.clientWidth) / 2;
}

/** How an effect is named on its way to a bloc. A Cubit has no events, so its effect is a state. */
export function effectName({ kind, title }: Entry): string {
  return kind === 'event' ? title : 'new state';
}

/** A label that leaves a bloc as an Action and arrives at another as the event that it caused. */
export function MovingLabel({ action, effect }: { action: Cause; effect?: Entry }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null);
  const [from, to] = [action.bloc.id, effect?.bloc.id];

  useEffect(() => {
    const label = ref.current;
    if (!label?.parentElement) return;
    reveal(label.parentElement, from, to);
    if (!canAnimate(label)) return;
    const [before, after] = label.children;
    const change = { opacity: [1, 1, 0, 0], offset: [0, 0.44, 0.54, 1] };
    const animations = [
      label.animate(
        routeOf(label.parentElement, from, to, label.offsetWidth / 2 + 4),
        flowDuration,
      ),
      after && before?.animate(change, flowDuration),
      after?.animate({ ...change, opacity: [0, 0, 1, 1] }, flowDuration),
    ];
    return () => animations.forEach((animation) => animation?.cancel());
  }, [from, to]);

  return (
    <span ref={ref} className="dcd-moving-label" aria-hidden="true">
      <span data-kind="action">{action.type}</span>
      {effect && <span data-kind={effect.kind}>{effectName(effect)}</span>}
    </span>
  );
}
