import { clip, formatValue } from './format-value.ts';

const maxRows = 50;
const maxColumns = 12;
const maxCellLength = 40;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function entriesOf(data: object): Iterable<[unknown, unknown]> {
  if (data instanceof Map || Array.isArray(data)) return data.entries();
  return data instanceof Set ? [...data].entries() : Object.entries(data);
}

function cell(value: unknown): string {
  const text = formatValue(value).replaceAll('\n', ' ');
  return text.length > maxCellLength ? `${text.slice(0, maxCellLength - 1)}…` : text;
}

/** What `console.table` shows, as aligned text. `only` chooses the columns. */
export function formatTable(data: unknown, only?: unknown): string {
  if (!isObject(data)) return formatValue(data);
  const rows: [index: unknown, fields: object][] = [];
  let hasMore = false;
  for (const [index, value] of entriesOf(data)) {
    if ((hasMore = rows.length === maxRows)) break;
    rows.push([index, isObject(value) ? value : { Value: value }]);
  }

  const names = Array.isArray(only) ? only : rows.flatMap(([, fields]) => Object.keys(fields));
  const columns = [...new Set(names.map(String))].slice(0, maxColumns);
  const header = ['(index)', ...columns].map(cell);
  const body = rows.map(([index, fields]) => [
    cell(index),
    ...columns.map((name) => (name in fields ? cell(Reflect.get(fields, name)) : '')),
  ]);
  const widths = header.map((title, column) =>
    Math.max(title.length, ...body.map((row) => row[column]?.length ?? 0)),
  );
  const rule = widths.map((width) => '─'.repeat(width));
  const lines = [header, rule, ...body].map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  return clip([...lines, ...(hasMore ? ['… more rows'] : [])].join('\n'));
}
