// npm run bench [-- <suite> ...]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { benchExplore } from './explore/run.ts';
import { judgeExplore } from './explore/targets.ts';
import {
  benchEvents,
  benchKeptBytes,
  benchLiveBytes,
  benchRestarts,
  benchScaling,
} from './node/run.ts';
import { benchPlayground } from './playground/run.ts';
import { updateReadme } from './readme-figures.ts';
import { benchRows } from './rows/run.ts';
import { benchSize } from './size/run.ts';
import { judge, judgePlayground, type RuntimeFigures, type Verdict } from './targets.ts';
import { benchDemo } from './todos/demo.ts';
import { benchServer } from './todos/server.ts';
import { judgeTodos } from './todos/targets.ts';

function save(suite: string, result: object): void {
  const path = `${import.meta.dirname}/results/${suite}.json`;
  writeFileSync(path, `${JSON.stringify(result, null, 2)}\n`);
}

async function measure(
  name: string,
  bench: () => Promise<Record<string, number>>,
): Promise<Record<string, number>> {
  console.log(`\n${name}`);
  const figures = await bench();
  console.table(figures);
  return figures;
}

async function runtime(): Promise<Verdict[]> {
  const figures: RuntimeFigures = {
    events: await measure('Synchronous event, ns', benchEvents),
    restarts: await measure('Restartable event, ns', benchRestarts),
    liveBytes: await measure('Heap of a live store, bytes', benchLiveBytes),
    keptBytes: await measure('Heap kept after close, bytes a round', benchKeptBytes),
    size: await measure('Counter built by Vite, bytes gzip', () => benchSize('vite')),
    sizeWithEsbuild: await measure('Counter built by esbuild, bytes gzip', () =>
      benchSize('esbuild'),
    ),
    rows: await measure('One row among 10,000, ms', benchRows),
    scaling: await measure('Cost of ten times the work', benchScaling),
  };
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}`;
  save('runtime', { machine, figures });
  await updateReadme(figures);
  return judge(figures);
}

async function playground(): Promise<Verdict[]> {
  const site = '.cache/bench/site';
  execFileSync(process.execPath, ['scripts/astro.ts', 'build', '--silent', '--outDir', site], {
    stdio: 'inherit',
  });
  const figures = await benchPlayground(site);
  save('playground', figures);
  return judgePlayground(figures);
}

async function todos(): Promise<Verdict[]> {
  const figures = { demo: await benchDemo(), server: benchServer() };
  console.table(figures.demo);
  console.table(figures.server);
  save('todos', figures);
  return judgeTodos(figures);
}

async function explore(): Promise<Verdict[]> {
  const figures = await benchExplore();
  console.table({ ...figures.ordersToFind, ...figures.ordersToFindOthers });
  console.table({ ms: figures.thousandOrdersMs, 'orders a second': figures.ordersPerSecond });
  console.table({ ms: figures.hundredViewOrdersMs });
  console.table(figures.viewHeapGrowth);
  save('explore', figures);
  return judgeExplore(figures);
}

const suites: Record<string, () => Promise<Verdict[]>> = { runtime, playground, todos, explore };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = chosen.find((name) => !Object.hasOwn(suites, name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`,
  );
  process.exit(2);
}

const verdicts: Verdict[] = [];
for (const name of chosen) verdicts.push(...(await suites[name]!()));
console.table(verdicts);
if (!verdicts.every(({ isMet }) => isMet)) process.exitCode = 1;
