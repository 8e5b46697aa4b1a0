// Lays out generated code as Prettier would, since a project need not have it.

const lineWidth = 100;

/** Code is text, or parts in a row. A list or an arrow function is broken if its line is too long. */
export type Code =
  | string
  | readonly Code[]
  | { readonly open: string; readonly items: readonly Code[]; readonly close: string }
  | { readonly head: string; readonly body: Code }
  | { readonly lines: readonly Code[] };

export function literal(text: string): string {
  const json = JSON.stringify(text);
  const prefersDouble = text.split("'").length > text.split('"').length;
  return prefersDouble
    ? json
    : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

export const keyOf = (name: string): string =>
  isIdentifier(name) || /^(0|[1-9]\d*)$/.test(name) ? name : literal(name);

export const property = (name: string, value: Code): Code =>
  value === name ? name : [`${keyOf(name)}: `, value];

export const object = (items: readonly Code[]): Code =>
  items.length === 0 ? '{}' : { open: '{ ', items, close: ' }' };

export const array = (items: readonly Code[]): Code =>
  items.length === 0 ? '[]' : { open: '[', items, close: ']' };

/** One level in, a line for each part. */
export const block = (open: Code, lines: readonly Code[], close: string): Code =>
  lines.length === 0 ? [open, close] : [open, { lines }, `\n${close}`];

/** An object with a line for each property, and perhaps a comment above it. */
export const tallObject = (items: readonly Code[]): Code =>
  block(
    '{',
    items.map((item) => [item, ',']),
    '}',
  );

const isList = (code: Code | undefined, open: string): boolean =>
  typeof code === 'object' && 'open' in code && code.open === open;

export function call(callee: string, items: readonly Code[]): Code {
  if (items.length === 0) return `${callee}()`;
  const isHugged = items.length === 1 && isList(items[0], '{ ');
  return isHugged ? [`${callee}(`, items, ')'] : { open: `${callee}(`, items, close: ')' };
}

export function arrow(parameters: readonly string[], body: Code): Code {
  const head = `(${parameters.join(', ')}) =>`;
  if (body === '{}' || isList(body, '{ ')) return [`${head} (`, body, ')'];
  return isList(body, '[') ? [`${head} `, body] : { head, body };
}

function flat(code: Code): string {
  if (typeof code === 'string') return code;
  if ('items' in code) return code.open + code.items.map(flat).join(', ') + code.close;
  if ('head' in code) return `${code.head} ${flat(code.body)}`;
  return 'lines' in code ? `\n${code.lines.map(flat).join('\n')}` : code.map(flat).join('');
}

/** `indent` is that of the line on which the code starts. */
export function print(whole: Code, indent = ''): string {
  let output = indent;
  function write(code: Code, margin: string, after: string): void {
    if (typeof code === 'string') {
      output += code.replace(/\n(?!\n)/g, `\n${margin}`);
    } else if ('lines' in code) {
      for (const line of code.lines) write(['\n', line], `${margin}  `, '');
    } else if ('items' in code || 'head' in code) {
      const text = flat(code);
      const line = output.slice(output.lastIndexOf('\n') + 1) + text + after.split('\n')[0];
      if (line.length <= lineWidth && !text.includes('\n')) output += text;
      else if ('head' in code) write([code.head, '\n', code.body], `${margin}  `, after);
      else {
        const lines = code.items.map((item) => [item, ',']);
        write(block(code.open.trim(), lines, code.close.trim()), margin, after);
      }
    } else {
      code.forEach((part, index) => write(part, margin, flat(code.slice(index + 1)) + after));
    }
  }
  write(whole, indent, '');
  return output.slice(indent.length);
}
