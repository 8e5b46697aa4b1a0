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
}

export interface Verdict {
  readonly subject: string;
  readonly target: string;
  readonly measured: string;
  readonly isMet: boolean;
}

/** Gzipped bytes of a counter built by Vite, as the starters are. */
export const counterSizeLimit = 7168;

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

function judgeRatio(subject: string, ratio: number, limit: number, peer: string): Verdict {
  return {
    subject,
    target: `at most ${limit}× ${peer}`,
    measured: times(ratio),
    isMet: ratio <= limit,
  };
}

/**
 * Compares one run's figures with the runtime's limits. A limit on time leaves room for the noise
 * between runs, so that a miss means a regression.
 */
export function judge(figures: RuntimeFigures): Verdict[] {
  const { events, restarts, liveBytes, keptBytes, size, rows, scaling } = figures;
  return [
    judgeRatio(
      'An event, with an error observer',
      events.DeComp! / events.redux!,
      2,
      'the time of redux with an error middleware',
    ),
    // A handler that calls `fetch` reads `signal`, so that is the case that users meet.
    judgeRatio(
      'An event that aborts the last signal',
      restarts['DeComp, reading signal']! / restarts['Redux Toolkit']!,
      1.5,
      'the time of Redux Toolkit',
    ),
    judgeRatio('Heap of a live bloc', liveBytes.DeComp! / liveBytes.redux!, 1, 'a redux store'),
    {
      subject: 'Heap kept after close',
      // The smallest object takes more than ten bytes, so less than one a round is noise.
      target: 'under 1 byte a round',
      measured: `${Math.max(0, keptBytes.DeComp!).toFixed(2)} bytes`,
      isMet: keptBytes.DeComp! < 1,
    },
    {
      subject: 'A counter, built by Vite',
      target: `at most ${counterSizeLimit.toLocaleString('en')} B gzip`,
      measured: `${size.DeComp!.toLocaleString('en')} B`,
      isMet: size.DeComp! <= counterSizeLimit,
    },
    judgeRatio(
      'One row among 10,000',
      rows['DeComp, by provider']! / rows['react-redux']!,
      1.25,
      'the time of react-redux',
    ),
    // Quadratic cost would give 100. Caches and the collector take linear cost past 10.
    judgeRatio('Ten times the work', Math.max(...Object.values(scaling)), 30, 'the cost'),
  ];
}

/** Compares one run's figures with the playground's limits. */
export function judgePlayground(result: PlaygroundResult): Verdict[] {
  const { keystrokeMs, viteSaveMs, firstPreviewMs, demoLoadMs, edits, scaling } = result;
  const growthKb = (result.heapAfter.dataKb - result.heapBefore.dataKb) / edits;
  return [
    judgeRatio(
      `Key to the edited widget’s render (${keystrokeMs} ms)`,
      keystrokeMs / viteSaveMs,
      0.6,
      'a saved file under Vite’s dev server',
    ),
    judgeRatio(
      `First preview on a slow network (${firstPreviewMs} ms)`,
      firstPreviewMs / demoLoadMs,
      2.6,
      'the app alone',
    ),
    ...(scaling
      ? [
          judgeRatio(
            'A key with 900 more files',
            scaling.keyMs[1] / scaling.keyMs[0],
            1.3,
            'the CPU time',
          ),
          // Quadratic cost would give 100.
          judgeRatio(
            'Ten times the paste',
            scaling.pasteMs[1] / scaling.pasteMs[0],
            12,
            'the CPU time',
          ),
        ]
      : []),
    {
      subject: `Heap over ${edits} edits`,
      // The browser's own records take about 1 kB an edit.
      target: 'at most 3 kB an edit',
      measured: `${growthKb.toFixed(1)} kB an edit`,
      isMet: growthKb <= 3,
    },
  ];
}
