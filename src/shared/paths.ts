const pathShape = /^[\w-]+\/[\w-]+\/src\/([\w-]+\/)*[\w-][\w.-]*\.(tsx?|json|css)$/;

/** Whether a playground accepts the path. An accepted path never points outside a downloaded project. */
export function isValidPath(path: string): boolean {
  return path.length <= 200 && pathShape.test(path);
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Splits `components/forecast/src/ui/x.ts` into `components/forecast/src/` and `ui/x.ts`. */
export function splitPath(path: string): [source: string, inner: string] {
  const [group, name, , ...inner] = path.split('/');
  return [`${group}/${name}/src/`, inner.join('/')];
}

/** Why the reader cannot give a file this path, if there is a reason. */
export function pathRefusal(path: string, taken: readonly string[]): string | undefined {
  if (!/\.(tsx?|json|css)$/.test(path)) return 'End the name with .ts, .tsx, .json or .css.';
  if (path.length > 200) return 'That name is too long.';
  if (!isValidPath(path)) return 'Use letters from a to z, digits, - and _, with / after a folder.';
  // Ignoring case, because a download may be unpacked on a case-insensitive disk.
  const same = taken.some((other) => other.toLowerCase() === path.toLowerCase());
  return same ? 'A file of that name exists.' : undefined;
}
