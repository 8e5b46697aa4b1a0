import type { Example } from '~/shared/example.ts';

export interface CodeCount {
  wiring: number;
  text: number;
  styles: number;
  components: number;
  data: number;
}

/** Lines that are neither blank nor only a comment. */
export function countLines(source: string): number {
  const code = source.replace(/^\s*\/\*[\s\S]*?\*\//gm, '');
  return code.split('\n').filter((line) => !/^\s*(\/\/|$)/.test(line)).length;
}

/** How many lines an app adds of each kind, and how many it takes from component and data packages. */
export function countCode({ directory, files }: Pick<Example, 'directory' | 'files'>): CodeCount {
  const count: CodeCount = { wiring: 0, text: 0, styles: 0, components: 0, data: 0 };
  for (const [path, source] of Object.entries(files)) {
    const kind = kindOf(path, directory);
    if (kind) count[kind] += countLines(source);
  }
  return count;
}

function kindOf(path: string, app: string): keyof CodeCount | undefined {
  if (path.startsWith('components/')) return 'components';
  if (path.startsWith('data/')) return 'data';
  if (!path.startsWith(`${app}/`)) return undefined;
  if (path.endsWith('.css')) return 'styles';
  return path.endsWith('-localization.ts') ? 'text' : 'wiring';
}
