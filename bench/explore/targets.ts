import { times, type Figures, type Verdict } from '../targets.ts';

/** How many orders it takes to meet a fault: the median over the seeds, and the most. */
export interface OrdersToFind {
  explorer: number;
  explorerAtMost: number;
  fastCheck: number;
  fastCheckAtMost: number;
}

/** Bytes that the heap grows by for each order. */
export interface HeapGrowth {
  data: number;
  /** The engine's compiled code. */
  code: number;
}

export interface ExploreFigures {
  /** The planted faults, which have a target. */
  ordersToFind: Record<string, OrdersToFind>;
  /** Faults that the explorer's first orders were not chosen for. */
  ordersToFindOthers: Record<string, OrdersToFind>;
  /** Milliseconds for 1,000 orders, by what runs them. */
  thousandOrdersMs: Figures;
  ordersPerSecond: Figures;
  /** Milliseconds for 100 orders of a screen, by what runs them. */
  hundredViewOrdersMs: Figures;
  viewHeapGrowth: Record<'exploreView' | 'Testing Library', HeapGrowth>;
}

export function judgeExplore(figures: ExploreFigures): Verdict[] {
  const { ordersToFind, thousandOrdersMs, hundredViewOrdersMs, viewHeapGrowth } = figures;
  const viewCost = hundredViewOrdersMs.exploreView! / hundredViewOrdersMs['Testing Library']!;
  const kept = viewHeapGrowth.exploreView.data - viewHeapGrowth['Testing Library'].data;
  const cost = thousandOrdersMs.exploreBloc! / thousandOrdersMs.createControl!;
  return [
    ...Object.entries(ordersToFind).map(([fault, { explorerAtMost, fastCheck }]) => ({
      subject: `Orders to find ${fault}`,
      target: `at most fast-check’s median, ${fastCheck}`,
      measured: String(explorerAtMost),
      isMet: explorerAtMost <= fastCheck,
    })),
    {
      subject: '1,000 orders, against the same by hand with createControl',
      target: 'at most 3× the time',
      measured: times(cost),
      isMet: cost <= 3,
    },
    {
      subject: '100 orders of a screen, against the same by hand with Testing Library',
      target: 'at most 1.5× the time',
      measured: times(viewCost),
      isMet: viewCost <= 1.5,
    },
    {
      subject: 'Data kept for each order of a screen, beyond the same by hand',
      target: 'at most 500 B',
      measured: `${kept} B`,
      isMet: kept <= 500,
    },
  ];
}
