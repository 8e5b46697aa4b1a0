import type { ConsoleLine } from '../../protocol/messages.ts';
import { nativeNow } from '../natives.ts';
import { formatTable } from './format-table.ts';
import { clip, formatArguments, formatValue } from './format-value.ts';

/** One call that prints. `format` is called only if the line is shown, because floods are dropped. */
export interface ConsoleCall {
  level: ConsoleLine['level'];
  format(): string;
  /** An error among the arguments of `console.error`. */
  error?: Error;
  /** Whether the line links to the code that printed it. */
  showsCaller?: boolean;
}

interface ConsoleOutput {
  print(call: ConsoleCall): void;
  clear(): void;
}

type Method = (...values: unknown[]) => void;

const maxIndent = 20;

/** The methods of the Console Standard, with their own groups, counters and timers. */
export function createConsoleMethods(output: ConsoleOutput): Record<string, Method> {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let depth = 0;

  function print(
    level: ConsoleCall['level'],
    text: () => string,
    more?: Partial<ConsoleCall>,
  ): void {
    const indent = '  '.repeat(Math.min(depth, maxIndent));
    const format = (): string => clip(indent + text().replaceAll('\n', `\n${indent}`));
    output.print({ level, format, ...more });
  }

  const join = (values: unknown[]): string => (values.length > 0 ? formatArguments(values) : '');
  const titled = (title: string, values: unknown[]): string =>
    values.length > 0 ? `${title}: ${join(values)}` : title;
  const log: Method = (...values) => print('log', () => join(values));
  const warn: Method = (...values) => print('warn', () => join(values));
  const dir: Method = (value) => print('log', () => formatValue(value));

  const group: Method = (...values) => {
    print('log', () => `▾ ${join(values) || 'console.group'}`);
    depth++;
  };

  const timeLog: Method = (label = 'default', ...values) => {
    const start = timers.get(String(label));
    if (start === undefined) return warn(`Timer '${String(label)}' does not exist`);
    const elapsed = Number((nativeNow() - start).toFixed(2));
    log('%s: %s ms', String(label), elapsed, ...values);
  };

  return {
    log,
    info: log,
    debug: log,
    dirxml: log,
    dir,
    warn,
    error: (...values) =>
      print('error', () => join(values), { error: values.find((each) => each instanceof Error) }),
    table: (data, columns) => print('log', () => formatTable(data, columns)),
    trace: (...values) => print('log', () => titled('Trace', values), { showsCaller: true }),
    assert(condition, ...values) {
      if (condition) return;
      print('error', () => titled('Assertion failed', values), { showsCaller: true });
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (depth = Math.max(depth - 1, 0)),
    count(label = 'default') {
      const count = (counts.get(String(label)) ?? 0) + 1;
      counts.set(String(label), count);
      print('log', () => `${String(label)}: ${count}`);
    },
    countReset(label = 'default') {
      if (counts.has(String(label))) counts.set(String(label), 0);
      else warn(`Count for '${String(label)}' does not exist`);
    },
    time(label = 'default') {
      if (timers.has(String(label))) warn(`Timer '${String(label)}' already exists`);
      else timers.set(String(label), nativeNow());
    },
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      timers.delete(String(label));
    },
    clear() {
      depth = 0;
      output.clear();
    },
  };
}
