// Sandpack's explorer draws nested buttons with a name and nothing else. These functions read
// a row's path from that nesting, and add the states and keys that it lacks.

/** The path that the tree shows. Every file is in a `src` folder, so it leaves that out. */
export function treePath(path: string): string {
  return `/${path.replace(/^([^/]+\/[^/]+)\/src\//, '$1/')}`;
}

/** The folders above a tree path, outermost first. */
export function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/(?<!^)\//g), ({ index }) => path.slice(0, index + 1));
}

function isFolder(row: Element): boolean {
  return !row.hasAttribute('data-active');
}

function parentRow(row: Element): HTMLElement | undefined {
  const list = isFolder(row) ? row.parentElement?.parentElement : row.parentElement;
  const before = list?.previousElementSibling;
  return before instanceof HTMLButtonElement ? before : undefined;
}

/** A folder's path ends in a slash. */
export function rowPath(row: HTMLElement): string {
  const parent = parentRow(row);
  return `${parent ? rowPath(parent) : '/'}${row.title}${isFolder(row) ? '/' : ''}`;
}

function rowsOf(tree: HTMLElement): HTMLElement[] {
  return [...tree.querySelectorAll('button')];
}

/** Sets the rows' ARIA states, and leaves one row in the tab order. Takes tree paths. */
export function annotateRows(tree: HTMLElement, active: string, edited: readonly string[]): void {
  const rows = rowsOf(tree);
  let tabStop = rows[0];
  for (const row of rows) {
    const path = rowPath(row);
    const contains = (file: string): boolean =>
      isFolder(row) ? file.startsWith(path) : file === path;
    const isOpen = isFolder(row) && row.nextElementSibling !== null;
    row.dataset.path = path;
    row.style.setProperty('--depth', String(path.replace(/\/$/, '').split('/').length - 2));
    row.toggleAttribute('data-edited', !isOpen && edited.some(contains));
    if (isFolder(row)) row.ariaExpanded = String(isOpen);
    else row.ariaCurrent = path === active ? 'true' : null;
    if (contains(active)) tabStop = row;
  }
  tabStop = rows.find((row) => row === document.activeElement) ?? tabStop;
  for (const row of rows) row.tabIndex = row === tabStop ? 0 : -1;
}

/** Moves about the tree as the arrow keys do in a file manager. False for any other key. */
export function moveInTree(tree: HTMLElement, row: HTMLElement, key: string): boolean {
  const rows = rowsOf(tree);
  const index = rows.indexOf(row);
  const moves: Record<string, () => void> = {
    ArrowDown: () => rows[index + 1]?.focus(),
    ArrowUp: () => rows[index - 1]?.focus(),
    Home: () => rows[0]?.focus(),
    End: () => rows.at(-1)?.focus(),
    ArrowRight: () => (row.ariaExpanded === 'false' ? row.click() : rows[index + 1]?.focus()),
    ArrowLeft: () => (row.ariaExpanded === 'true' ? row.click() : parentRow(row)?.focus()),
  };
  moves[key]?.();
  return key in moves;
}

/** Opens the folders above a file, and scrolls the tree, but not the page, to it. */
export async function showRow(tree: HTMLElement, path: string): Promise<void> {
  const find = (wanted: string): HTMLElement | undefined =>
    rowsOf(tree).find((row) => rowPath(row) === wanted);
  for (const folder of foldersOf(path)) {
    const row = find(folder);
    if (!row || row.nextElementSibling) continue;
    // Not during React's commit, which may be the caller.
    await undefined;
    row.click();
    // React draws the folder's rows in a microtask.
    await undefined;
  }
  const row = find(path)?.getBoundingClientRect();
  const box = tree.getBoundingClientRect();
  if (row && (row.top < box.top || row.bottom > box.bottom)) {
    tree.scrollTop += row.top - box.top - box.height / 2;
  }
}
