import { useBlocState } from '@de-comp/runtime/react';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Session } from '../session.ts';

/** Up to this many files, the example's own folders all start open. */
const fewFiles = 20;

/** Every file is in its package's `src` folder, so the tree leaves that out. */
const treePath = (path: string): string => path.replace(/^([^/]+\/[^/]+)\/src\//, '$1/');

/** The rows of a folder, each with the files that it stands for. A folder's name ends in a slash. */
function rowsOf(folder: string, paths: readonly string[]): [name: string, paths: string[]][] {
  const rows = new Map<string, string[]>();
  for (const path of paths) {
    const [name = ''] = /^[^/]*\/?/.exec(treePath(path).slice(folder.length)) ?? [];
    if (!rows.has(name)) rows.set(name, []);
    rows.get(name)?.push(path);
  }
  return [...rows].sort(([a], [b]) => Number(b.endsWith('/')) - Number(a.endsWith('/')));
}

/** The arrow keys move, fold and unfold as in a file manager. */
function onKeyDown(event: KeyboardEvent): void {
  const rows = [...event.currentTarget.querySelectorAll('button')];
  const row = event.target as HTMLButtonElement;
  const index = rows.indexOf(row);
  const parent = row.closest('ul')?.closest('li')?.querySelector('button');
  const moves: Record<string, () => void> = {
    ArrowDown: () => rows[index + 1]?.focus(),
    ArrowUp: () => rows[index - 1]?.focus(),
    Home: () => rows[0]?.focus(),
    End: () => rows.at(-1)?.focus(),
    ArrowRight: () => (row.ariaExpanded === 'false' ? row.click() : rows[index + 1]?.focus()),
    ArrowLeft: () => (row.ariaExpanded === 'true' ? row.click() : parent?.focus()),
  };
  if (event.key in moves) event.preventDefault();
  moves[event.key]?.();
}

interface FileTreeProps {
  session: Session;
  onChoose(path: string): void;
}

/** The files, grouped by package. */
export function FileTree({ session, onChoose }: FileTreeProps): ReactNode {
  const paths = useBlocState(session.files, (state) => state.paths, Object.is);
  const edited = useBlocState(session.files, (state) => state.edited, Object.is).map(treePath);
  const active = useBlocState(session.tabs, (state) => treePath(state.active));
  const [unfolded, setUnfolded] = useState<Record<string, boolean>>({});
  const [focused, setFocused] = useState<string>();
  const tree = useRef<HTMLDivElement>(null);

  const [revealed, setRevealed] = useState<string>();
  if (revealed !== active) {
    const folders = Array.from(active.matchAll(/\//g), ({ index }) => active.slice(0, index + 1));
    setUnfolded({ ...unfolded, ...Object.fromEntries(folders.map((folder) => [folder, true])) });
    setRevealed(active);
  }

  // Unlike `scrollIntoView`, this leaves the page where it is.
  useLayoutEffect(() => {
    const row = tree.current?.querySelector('[aria-current]')?.getBoundingClientRect();
    const box = tree.current?.getBoundingClientRect();
    if (row && box && (row.top < box.top || row.bottom > box.bottom)) {
      tree.current?.scrollBy(0, row.top - box.top - box.height / 2);
    }
  }, [active]);

  const list = (folder: string, files: readonly string[], depth: number): ReactNode => (
    <ul>
      {rowsOf(folder, files).map(([name, inside]) => {
        const path = folder + name;
        const isFolder = name.endsWith('/');
        const isOwn = paths.length <= fewFiles && path.startsWith(`${session.example.directory}/`);
        const isOpen = isFolder && (unfolded[path] ?? (depth === 0 || isOwn));
        // A folded folder stands in for the files that it hides.
        const shows = (file: string): boolean =>
          isFolder ? !isOpen && file.startsWith(path) : file === path;
        const label = name.replace('/', '');
        return (
          <li key={name}>
            <button
              type="button"
              title={label}
              style={{ paddingInlineStart: `${Math.max(depth - 1, 0) * 0.625 + 0.25}rem` }}
              tabIndex={(focused ? focused === path : shows(active)) ? 0 : -1}
              aria-expanded={isFolder ? isOpen : undefined}
              aria-current={path === active || undefined}
              data-depth={depth}
              data-edited={edited.some(shows) || undefined}
              onFocus={() => setFocused(path)}
              onBlur={() => setFocused(undefined)}
              onClick={() =>
                isFolder ? setUnfolded({ ...unfolded, [path]: !isOpen }) : onChoose(inside[0]!)
              }
            >
              <span>{label}</span>
            </button>
            {isOpen && list(path, inside, depth + 1)}
          </li>
        );
      })}
    </ul>
  );

  return (
    <div
      ref={tree}
      className="pg-explorer"
      role="group"
      aria-label="Files by package. Use the arrow keys."
      onKeyDown={onKeyDown}
    >
      {list('', paths, 0)}
    </div>
  );
}
