import { SandpackFileExplorer } from '@codesandbox/sandpack-react/unstyled';
import { useBlocState } from '@de-comp/runtime/react';
import { memo, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Session } from '../../session.ts';
import {
  annotateRows,
  foldersOf,
  moveInTree,
  rowPath,
  showRow,
  treePath,
} from './explorer-rows.ts';
import { OfflineProvider } from './OfflineProvider.tsx';

/** Up to this many files, the example's own folders all start open. */
const fewFiles = 20;

interface ExplorerProps {
  paths: string[];
  /** The folders that lead to these start open. So do the groups of packages. */
  shown: string[];
}

const Explorer = memo(function Explorer({ paths, shown }: ExplorerProps): ReactNode {
  const open = new Set(shown.flatMap(foldersOf));
  const collapsed = paths.flatMap((path) => foldersOf(path).slice(1)).filter((f) => !open.has(f));
  const files = Object.fromEntries(paths.map((path) => [path, '']));
  return (
    <OfflineProvider files={files}>
      <SandpackFileExplorer autoHiddenFiles initialCollapsedFolder={collapsed} />
    </OfflineProvider>
  );
});

interface FileTreeProps {
  session: Session;
  onChoose(path: string): void;
}

/** The files, grouped by package. */
export function FileTree({ session, onChoose }: FileTreeProps): ReactNode {
  const paths = useBlocState(session.files, ({ files }) => Object.keys(files).sort());
  const edited = useBlocState(session.files, ({ changes }) => Object.keys(changes).map(treePath));
  const active = useBlocState(session.tabs, (state) => treePath(state.active));
  const tree = useRef<HTMLDivElement>(null);

  // The explorer takes its files and open folders once, so new ones need a new explorer.
  const explorerProps = (): ExplorerProps => {
    const own = paths.filter((path) => path.startsWith(`${session.example.directory}/`));
    const shown = paths.length <= fewFiles ? [active, ...own.map(treePath)] : [active];
    return { paths: paths.map(treePath), shown };
  };
  const [explorer, setExplorer] = useState(() => ({ paths, key: 0, props: explorerProps() }));
  if (explorer.paths !== paths)
    setExplorer({ paths, key: explorer.key + 1, props: explorerProps() });

  useLayoutEffect(() => {
    const element = tree.current;
    if (!element) return;
    const update = (): void => annotateRows(element, active, edited);
    update();
    const observer = new MutationObserver(update);
    observer.observe(element, { childList: true, subtree: true });
    element.addEventListener('focusin', update);
    return () => {
      observer.disconnect();
      element.removeEventListener('focusin', update);
    };
  }, [active, edited]);

  useLayoutEffect(() => {
    if (tree.current) void showRow(tree.current, active);
  }, [active, explorer]);

  const rowAt = (target: EventTarget): HTMLElement | null => (target as Element).closest('button');
  return (
    <div
      ref={tree}
      className="pg-explorer"
      role="group"
      aria-label="Files by package. Use the arrow keys."
      onClick={({ target }) => {
        const row = rowAt(target);
        const path = row && paths.find((each) => treePath(each) === rowPath(row));
        if (path) onChoose(path);
      }}
      onKeyDown={(event) => {
        const row = rowAt(event.target);
        if (row && moveInTree(event.currentTarget, row, event.key)) event.preventDefault();
      }}
    >
      <Explorer key={explorer.key} {...explorer.props} />
    </div>
  );
}
