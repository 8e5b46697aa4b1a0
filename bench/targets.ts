import type { PlaygroundResult } from './playground/run.ts';

export type Figures = Record<string, number>;

export interface RuntimeFigures {
  events: Figures;
  restarts: Figures;
  liveBytes: Figures;
  keptBytes: Figures;
  size: Figures;
  sizeWithEsbuild: Figures;
  rows: Figures;
  scaling: Figures;
  listeners: Figures;
}

export interface Verdict {
  readonly subject: string;
  readonly target: string;
  readonly measured: string;
  readonly isMet: boolean;
}

type Row = [subject: string, target: string, measured: string, isMet: boolean];

export const counterSizeLimit = 7168;

/** DeComp's figure as a share of the lowest among `peers`. */
function shareOfBest(figures: Figures, ...peers: string[]): number {
  return figures.DeComp! / Math.min(...peers.map((peer) => figures[peer]!));
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

function judgeSize(bundler: string, { DeComp: bytes }: Figures): Row {
  return [
    `A counter, built by ${bundler}`,
    `at most ${counterSizeLimit.toLocaleString('en')} B gzip`,
    `${bytes!.toLocaleString('en')} B`,
    bytes! <= counterSizeLimit,
  ];
}

/** Holds one run's figures against the runtime's targets. */
export function judge(figures: RuntimeFigures): Verdict[] {
  const events = 1 / shareOfBest(figures.events, 'redux', 'zustand');
  // A handler that calls `fetch` reads `signal`, so that is the case that users meet.
  const withSignal = { ...figures.restarts, DeComp: figures.restarts['DeComp, reading signal']! };
  const restarts = 1 / shareOfBest(withSignal, 'Redux Toolkit', 'xstate', '@jacobtipp/bloc');
  const heap = shareOfBest(figures.liveBytes, 'redux', 'zustand');
  const kept = figures.keptBytes.DeComp!;
  const rowByInstance = figures.rows['DeComp, by instance']! / figures.rows.zustand!;
  const rowByProvider = figures.rows['DeComp, by provider']! / figures.rows['react-redux']!;
  const growth = Math.max(...Object.values(figures.scaling));
  return verdicts([
    [
      'Synchronous events',
      'at least 1.25× the speed of the faster of redux and zustand',
      times(events),
      events >= 1.25,
    ],
    [
      'Restartable events that read their signal',
      'at least 3× the speed of the best peer that can cancel',
      times(restarts),
      restarts >= 3,
    ],
    [
      'Heap of a live bloc',
      'at most 1× the smaller of a redux and a zustand store',
      times(heap),
      heap <= 1,
    ],
    // The smallest object takes more than ten bytes, so less than one a round is noise.
    [
      'Heap kept after close',
      'under 1 byte a round',
      `${Math.max(0, kept).toFixed(2)} bytes`,
      kept < 1,
    ],
    judgeSize('Vite', figures.size),
    judgeSize('esbuild', figures.sizeWithEsbuild),
    [
      'One row, by instance',
      'at most 1× the time of zustand',
      times(rowByInstance),
      rowByInstance <= 1,
    ],
    [
      'One row, by provider',
      'at most 1× the time of react-redux',
      times(rowByProvider),
      rowByProvider <= 1,
    ],
    // Quadratic cost would give 100. Caches and the collector take linear cost past 10.
    ['Ten times the work', 'at most 20× the cost', `${growth.toFixed(1)}×`, growth <= 20],
  ]);
}

/** Holds one run's figures against the playground's targets. */
export function judgePlayground(result: PlaygroundResult): Verdict[] {
  const { keystrokeMs, viteSaveMs, firstPreviewMs, demoLoadMs, edits } = result;
  const growthKb = result.heapAfter.dataKb - result.heapBefore.dataKb;
  return verdicts([
    [
      'Key to the edited widget’s render',
      'at most 1× a saved file under Vite’s dev server',
      `${times(keystrokeMs / viteSaveMs)} (${keystrokeMs} ms to ${viteSaveMs} ms)`,
      keystrokeMs <= viteSaveMs,
    ],
    [
      'First preview on a slow network',
      'at most 2.5× the app alone',
      `${times(firstPreviewMs / demoLoadMs)} (${firstPreviewMs} ms to ${demoLoadMs} ms)`,
      firstPreviewMs <= 2.5 * demoLoadMs,
    ],
    [
      `Heap over ${edits} edits`,
      'no growth',
      `${(growthKb / edits).toFixed(1)} kB an edit`,
      growthKb <= 0,
    ],
  ]);
}

function verdicts(rows: Row[]): Verdict[] {
  return rows.map(([subject, target, measured, isMet]) => ({ subject, target, measured, isMet }));
}
