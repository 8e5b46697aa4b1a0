import { useBlocState } from '@de-comp/runtime/react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Editor } from '../editor/sandpack/Editor.tsx';
import { FileTree } from '../editor/sandpack/FileTree.tsx';
import type { Session } from '../session.ts';
import { TypeStatusBar } from '../editor/typescript/TypeStatusBar.tsx';
import { Button } from './Button.tsx';
import { FileActions } from './FileActions.tsx';
import { Notices } from './Notices.tsx';
import { Tabs } from './Tabs.tsx';

/** The style sheet decides: in a narrow pane the tree covers the editor. */
function treeCoversEditor(pane: HTMLElement | null): boolean {
  const main = pane?.querySelector('.pg-main');
  return Boolean(main && getComputedStyle(main).getPropertyValue('--pg-tree-covers'));
}

export function CodePane({ session }: { session: Session }): ReactNode {
  const pane = useRef<HTMLDivElement>(null);
  const toggle = useRef<HTMLButtonElement>(null);
  const [showsTree, setShowsTree] = useState(false);
  const count = useBlocState(session.files, ({ files }) => Object.keys(files).length);

  useLayoutEffect(() => {
    if (session.config.tree && !treeCoversEditor(pane.current)) setShowsTree(true);
  }, [session]);

  const uncover = (): void => {
    if (!treeCoversEditor(pane.current)) return;
    setShowsTree(false);
    toggle.current?.focus();
  };

  return (
    <div className="pg-code" ref={pane}>
      <div className="pg-strip">
        <Button
          ref={toggle}
          icon="files"
          label="Files"
          labelled="always"
          aria-expanded={showsTree}
          onClick={() => setShowsTree(!showsTree)}
        >
          <span className="pg-count" aria-hidden="true">
            {count}
          </span>
        </Button>
        <Tabs session={session} />
      </div>
      <Notices session={session} onGone={() => toggle.current?.focus()} />
      <div className="pg-main">
        {showsTree && (
          <div className="pg-tree">
            <FileTree
              session={session}
              onChoose={(path) => {
                session.tabs.open(path);
                uncover();
              }}
            />
            <FileActions session={session} onNamed={uncover} />
          </div>
        )}
        <Editor session={session} />
      </div>
      <TypeStatusBar
        typescript={session.typescript}
        onOpen={(path, line) => session.reveal(path, line)}
      />
    </div>
  );
}
