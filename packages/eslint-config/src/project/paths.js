// Paths with forward slashes. `node:path` is not available in a browser.

const isAbsolute = (path) => /^([a-z]:)?[\\/]/i.test(path);

/** Joins the parts, and removes each `.` and `..` that it can. */
export function join(...parts) {
  const path = parts.filter(Boolean).join('/');
  const segments = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  // Two slashes start a Windows network path.
  const start = /^\/{0,2}/.exec(parts[0])[0];
  return start + segments.join('/');
}

export function absolute(folder, path) {
  const parts = isAbsolute(path) ? [path] : [folder, path];
  return join(...parts.map((part) => part.replaceAll('\\', '/')));
}

export function dirname(path) {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0)) || '/';
}

export function basename(path) {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The path itself, then each folder above it. */
export function ancestors(path) {
  const parent = dirname(path);
  return parent === path || /^[a-z]:$/i.test(path) ? [path] : [path, ...ancestors(parent)];
}

export function isInside(folder, path) {
  return `${path}/`.startsWith(folder === '/' ? folder : `${folder}/`);
}
