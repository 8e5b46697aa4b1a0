import { useEffect, useRef, type ReactNode } from 'react';
import type { Exploration } from '../../protocol/messages.ts';
import { plural } from '../editor/plural.ts';
import { Screen } from './Screen.tsx';
import { shortenMove } from './shorten-move.ts';

/** A screen, and how it is reached. A screen of a failing order has no `order` of its own. */
export interface Shown {
  html: string;
  moves: string[];
  order?: string;
}

/** An exploration's screens: those of its failing order, if it has one. */
export function screensOf({ screens, failure }: Exploration): Shown[] {
  if (!failure) return screens;
  const sentences = failure.moves.map(({ sentence }) => sentence);
  return failure.moves.map(({ html }, index) => ({ html, moves: sentences.slice(1, index + 1) }));
}

interface ExplorationViewProps {
  exploration: Exploration;
  css: string;
  onChoose(index: number): void;
}

export function ExplorationView({ exploration, css, onChoose }: ExplorationViewProps): ReactNode {
  const { test, orders, isExhaustive, screens, failure } = exploration;
  const sample = isExhaustive ? '' : 'a sample of ';
  const ending = orders === 0 ? 'before an error' : `in ${sample}${plural(orders, 'order')}`;
  const list = useRef<HTMLOListElement>(null);
  // A failing order may be wider than the panel, and its last screen is the wrong one.
  useEffect(() => {
    list.current!.scrollLeft = list.current!.scrollWidth;
  }, [failure?.moves.length]);
  return (
    <section className="pg-exploration" data-failed={failure !== undefined} aria-label={test}>
      <p className="pg-exploration-head">
        <strong>{test}</strong>
        <span>
          {failure ? 'Fails in this order' : `${plural(screens.length, 'screen')} ${ending}`}
        </span>
      </p>
      <ol ref={list}>
        {screensOf(exploration).map(({ html, moves }, index) => (
          <li key={index}>
            <Screen html={html} css={css} isThumbnail />
            <button type="button" onClick={() => onChoose(index)}>
              <span>{shortenMove(moves.at(-1) ?? 'The first render.')}</span>
            </button>
          </li>
        ))}
      </ol>
      {failure && (
        <div className="pg-diff">
          <div>{failure.message}</div>
        </div>
      )}
    </section>
  );
}
