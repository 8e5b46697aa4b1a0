import { times, type Figures, type Verdict } from '../targets.ts';

/** How many orders it takes to meet a fault: the median over the seeds, and the most. */
export interface OrdersToFind {
  explorer: number;
  explorerAtMost: number;
  fastCheck: number;
  fastCheckAtMost: number;
}

export interface ExploreFigures {
  /** The planted faults, which have a target. */
  ordersToFind: Record<string, OrdersToFind>;
  /** Faults that the explorer's first orders were not chosen for. */
  ordersToFindOthers: Record<string, OrdersToFind>;
  /** Milliseconds for 1,000 orders, by what runs them. */
  thousandOrdersMs: Figures;
  ordersPerSecond: Figures;
}

export function judgeExplore({ ordersToFind, thousandOrdersMs }: ExploreFigures): Verdict[] {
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
  ];
}
