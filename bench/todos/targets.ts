import { times, type Verdict } from '../targets.ts';
import type { DemoFigures } from './demo.ts';
import type { ServerFigures } from './server.ts';
import { sizes, type BySize } from './todos.ts';

export interface TodosFigures {
  demo: DemoFigures;
  server: ServerFigures;
}

const [small, large] = sizes;
const linear = large / small;

function judgeGrowth(subject: string, figure: BySize, limit: number): Verdict {
  const growth = figure[large]! / figure[small]!;
  return {
    subject: `${subject}, 10,000 todos against 1,000`,
    target: `at most ${limit}×`,
    measured: times(growth),
    isMet: growth <= limit,
  };
}

export function judgeTodos({ demo, server }: TodosFigures): Verdict[] {
  return [
    judgeGrowth('Ticking one row in the demo', demo.tickMs, 2),
    judgeGrowth('Loading the demo', demo.loadMs, linear),
    judgeGrowth('Heap of the demo', demo.heapKb, linear),
    judgeGrowth('Ticking one todo on the server', server.tickMs, 2),
    judgeGrowth('Adding every todo to the server', server.addAllMs, linear),
    judgeGrowth('Loading from the server', server.loadMs, linear),
    judgeGrowth('Heap of an HTTP client', server.clientHeapKb, linear),
    judgeGrowth('Memory of the server', server.serverMemoryKb, linear),
    judgeGrowth('Size of the database', server.diskKb, linear),
  ];
}
