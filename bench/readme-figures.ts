import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Figures, RuntimeFigures } from './targets.ts';

export const readmePath = `${import.meta.dirname}/../README.md`;

type Show = (value: number) => string;

const whole =
  (unit: string): Show =>
  (value) =>
    `${Math.round(value).toLocaleString('en')} ${unit}`;
const kilobytes: Show = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

function row(
  subject: string,
  figures: Figures,
  show: Show,
  peers: string[],
  own = 'DeComp',
): string {
  const of = (name: string): string => show(figures[name]!);
  return `| ${subject} | ${of(own)} | ${peers.map((peer) => `${peer} ${of(peer)}`).join(', ')} |`;
}

/** The README, with the table under "Figures" made from one run of the benchmarks. */
export async function readmeWith(figures: RuntimeFigures): Promise<string> {
  const { events, restarts, liveBytes, sizeWithEsbuild } = figures;
  const table = [
    '| A production build | DeComp | Peers in the same run |',
    '| - | - | - |',
    row('Synchronous event', events, whole('ns'), ['zustand', 'redux', 'Redux Toolkit']),
    row(
      'Event that aborts the last `signal`',
      restarts,
      whole('ns'),
      ['Redux Toolkit'],
      'DeComp, reading signal',
    ),
    row('Heap of a live store', liveBytes, whole('B'), ['zustand', 'redux']),
    row('A counter, built by esbuild, gzip', sizeWithEsbuild, kilobytes, [
      'zustand',
      'Redux Toolkit with react-redux',
    ]),
  ].join('\n');

  const readme = readFileSync(readmePath, 'utf8');
  const place = /(?<=## Figures\n\n)(\|.*\n)+/;
  if (!place.test(readme)) throw new Error('The README has no table under "Figures".');
  const options = { ...(await resolveConfig(readmePath)), filepath: readmePath };
  return format(
    readme.replace(place, () => `${table}\n`),
    options,
  );
}

export async function updateReadme(figures: RuntimeFigures): Promise<void> {
  writeFileSync(readmePath, await readmeWith(figures));
}
