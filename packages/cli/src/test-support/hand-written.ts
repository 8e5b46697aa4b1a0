// Two components that follow none of the generator's names or forms.
const manifest = (name: string, dependencies = {}) =>
  JSON.stringify({
    name: `@components/${name}`,
    type: 'module',
    exports: './src/index.ts',
    dependencies,
  });

export const handWritten = {
  'components/badge/package.json': manifest('badge'),
  'components/badge/src/index.ts': `
import { Cubit, type LocalizationInput } from '@de-comp/runtime';
import { viewContract } from '@de-comp/runtime/react';

type Text = { label: string };
export class BadgeCubit extends Cubit<number, { type: 'badgePressed' }, Text> {
  constructor(text: LocalizationInput<Text>, start = 0) {
    super(start, { localization: text });
  }
}
export const badgeContract = viewContract({ badge: BadgeCubit });
`,
  'components/board/package.json': manifest('board', { '@components/badge': 'file:../badge' }),
  'components/board/src/index.ts': `export * from './board';`,
  'components/board/src/board.tsx': `
import { badgeContract } from '@components/badge';
import { Bloc, Cubit, type LocalizationInput, type Result } from '@de-comp/runtime';
import { useBloc, useBlocState, useLocalization, viewContract } from '@de-comp/runtime/react';
import type { ComponentType, ReactNode } from 'react';
import type { Observable } from 'rxjs';

export enum Order { Newest, Oldest }
export interface Card { id: string; due: Date; parent: Card | null; size: [number, number] }
interface Readable { cards(boardId: string, signal?: AbortSignal): Observable<readonly Card[]> }
export interface Cards extends Readable {
  readonly isOnline: Observable<boolean>;
  readonly limit: number;
  draft(): Card;
  order(): Order;
  move: ({ id }: Card, ...path: number[]) => Promise<Result<void, { type: 'full' }>>;
  prefetch?(id: string): void;
  setting<Value>(key: string): Value;
  find(id: string): Card | undefined;
  find(ids: string[]): Card[];
  changes(): AsyncIterable<Card>;
  archive: { 'restore-all'(): Promise<number> };
}
export interface Words {
  title: string;
  hint?: string;
  "don't": ReactNode;
  columns: Record<'todo' | 'done', string>;
  weekdays: readonly string[];
  moved(title: string, count: number): string;
  due(date: Date): string;
  confirmBeforeRemovingTheLastCardOfAColumn(columnName: string, cardTitle: string): string;
}
type Event = { type: 'initialize'; id: string; mode: 'grid' | 'rows'; zoom?: number } | { type: 'close' };
type Action = { type: 'closed' } | { type: 'card-opened' | 'cardMoved'; id: string };

export class BoardBloc extends Bloc<Event, number, Action, Words> {
  constructor({ repository, text }: { repository: Cards; text: LocalizationInput<Words>; now: () => number }) {
    super(0, { localization: text });
    this.on('initialize', ({ id }, { emit, forEach }) => {
      emit(repository.draft().size[0] + repository.limit);
      return forEach(repository.cards(id), (cards) => cards.length);
    });
    this.on('close', (_, { emitAction }) => emitAction({ type: 'closed' }));
  }
}

class Counting extends Cubit<number> {
  constructor(_store: { read(): number }, _name?: string) {
    super(0);
  }
}
export class ZoomCubit extends Counting {}

export const boardContract = viewContract({ board: BoardBloc, zoom: ZoomCubit }, badgeContract);

export function BoardWidget({ CardLink, empty }: {
  CardLink: ComponentType<{ id: string; className?: string; children: ReactNode }>;
  Icon: ComponentType;
  empty: ReactNode;
  onDrop(card: Card): void;
  dense?: boolean;
}): ReactNode {
  const bloc = useBloc(BoardBloc);
  const text = useLocalization(BoardBloc);
  return (
    <button onClick={() => bloc.add({ type: 'close' })}>
      <CardLink id="1">{useBlocState(BoardBloc) ? text.title : empty}</CardLink>
    </button>
  );
}
`,
};
