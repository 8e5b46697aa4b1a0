// A marker fills its line, as a `//`, `/* */` or JSX comment.
const marker = /^\s*(?:\/\/|\{?\/\*)\s*#(region|endregion)\b\s*([\w-]*)\s*(?:\*\/\}?)?\s*$/;

/** The text without its `#region` and `#endregion` lines. */
export function stripRegionMarkers(text: string): string {
  return text
    .split('\n')
    .filter((line) => !marker.test(line))
    .join('\n');
}

function dedent(lines: string[]): string[] {
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const shared = Math.min(...indents);
  return lines.map((line) => line.slice(shared));
}

/** The lines of one named region, by their numbers in the text without markers. Regions may nest. */
function readRegion(text: string, name: string, file: string): Map<number, string> {
  const names = new Set<string>();
  const open: string[] = [];
  const lines = new Map<number, string>();
  let number = 0;
  for (const line of text.split('\n')) {
    const [, kind, label = ''] = marker.exec(line) ?? [];
    if (kind === 'region') {
      names.add(label);
      open.push(label);
    } else if (kind === 'endregion') open.pop();
    else {
      number++;
      if (open.includes(name)) lines.set(number, line);
    }
  }
  if (!names.has(name)) {
    const known = names.size > 0 ? `It has: ${[...names].join(', ')}.` : 'It has no regions.';
    throw new Error(`${file} has no region "${name}". ${known}`);
  }
  if (open.includes(name)) throw new Error(`Region "${name}" in ${file} has no #endregion.`);
  return lines;
}

/** The text of one named region, dedented. `file` is for the error message. */
export function extractRegion(text: string, name: string, file: string): string {
  const lines = [...readRegion(text, name, file).values()];
  return dedent(lines).join('\n').replace(/^\n+/, '').trimEnd();
}

/** The numbers of a region's first and last line that is not blank. */
export function regionLines(text: string, name: string, file: string): [number, number] {
  const numbers = [...readRegion(text, name, file)].flatMap(([number, line]) =>
    line.trim() ? [number] : [],
  );
  return [numbers[0] ?? 1, numbers.at(-1) ?? 1];
}
