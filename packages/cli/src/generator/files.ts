// Paths here are relative and use forward slashes. `node:path` is not available in a browser.

/** Text by path. */
export type Files = Readonly<Record<string, string>>;

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

export function joinPath(...parts: string[]): string {
  return segmentsOf(parts.join('/')).join('/');
}

export function relativePath(fromFolder: string, to: string): string {
  const [from, target] = [segmentsOf(fromFolder), segmentsOf(to)];
  while (from.length > 0 && from[0] === target[0]) {
    from.shift();
    target.shift();
  }
  return [...from.map(() => '..'), ...target].join('/');
}

/** The files under a folder, by their path inside it. */
export function filesIn<File>(
  files: Readonly<Record<string, File>>,
  folder: string,
): Readonly<Record<string, File>> {
  return Object.fromEntries(
    Object.entries(files)
      .filter(([path]) => path.startsWith(`${folder}/`))
      .map(([path, text]) => [path.slice(folder.length + 1), text]),
  );
}
