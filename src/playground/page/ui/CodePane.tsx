import { useBlocState } from '@de-comp/runtime/react';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Editor } from '../editor/sandpack/Editor.tsx';
import type { EditorTools } from '../editor/tools/editor-tools.ts';
import { listenForShortcuts } from '../editor/tools/shortcuts.ts';
import { TypeStatusBar } from '../editor/typescript/TypeStatusBar.tsx';
import '../styles/tools.css';
import { Button } from './Button.tsx';
import { FileActions } from './FileActions.tsx';
import { FileTree } from './FileTree.tsx';
import { Notices } from './Notices.tsx';
import { Tabs } from './Tabs.tsx';
import { Dialog } from './tools/Dialog.tsx';
import { FindBar } from './tools/FindBar.tsx';
import { References } from './tools/ResultsPanel.tsx';
import { SearchFiles } from './tools/SearchFiles.tsx';
import { ToolButtons } from './tools/ToolButtons.tsx';

/** In a narrow pane the style sheet hides the editor while the sidebar is open. */
function sidebarCoversEditor(pane: HTMLElement | null): boolean {
  const main = pane?.querySelector('.pg-main');
  return Boolean(main && getComputedStyle(main).getPropertyValue('--pg-sidebar-covers'));
}

export function CodePane({ tools }: { tools: EditorTools }): ReactNode {
  const { session } = tools;
  const pane = useRef<HTMLDivElement>(null);
  const filesButton = useRef<HTMLButtonElement>(null);
  const sidebar = useBlocState(tools, (state) => state.sidebar, Object.is);
  const showsFindBar = useBlocState(tools, (state) => state.findBar !== undefined);
  const count = useBlocState(session.files, ({ paths }) => paths.length);
  const showsTree = sidebar?.name === 'files';

  useLayoutEffect(() => {
    if (session.config.tree && !sidebarCoversEditor(pane.current)) {
      tools.update({ sidebar: { name: 'files' } });
    }
  }, [session, tools]);

  useEffect(() => listenForShortcuts(tools, pane.current as HTMLElement), [tools]);

  const openFromTree = (path: string): void => {
    session.tabs.open(path);
    if (!sidebarCoversEditor(pane.current)) return;
    tools.update({ sidebar: undefined });
    filesButton.current?.focus();
  };

  /** Goes back to the tree where that is shown by default. */
  const closeResults = (): void => {
    const hasTree = session.config.tree && !sidebarCoversEditor(pane.current);
    tools.update({ sidebar: hasTree ? { name: 'files' } : undefined });
    tools.focusEditor();
  };

  return (
    <div className="pg-code" ref={pane}>
      <div className="pg-strip">
        <Button
          ref={filesButton}
          icon="files"
          label="Files"
          labelled="always"
          aria-expanded={showsTree}
          onClick={() => tools.update({ sidebar: showsTree ? undefined : { name: 'files' } })}
        >
          <span className="pg-count" aria-hidden="true">
            {count}
          </span>
        </Button>
        <Tabs session={session} />
        <ToolButtons tools={tools} />
      </div>
      <Notices session={session} onRemove={() => filesButton.current?.focus()} />
      <div className="pg-main">
        {showsTree && (
          <div className="pg-sidebar">
            <FileTree session={session} onChoose={openFromTree} />
            <FileActions tools={tools} />
          </div>
        )}
        {sidebar?.name === 'search' && (
          <SearchFiles tools={tools} request={sidebar} onClose={closeResults} />
        )}
        {sidebar?.name === 'references' && (
          <References tools={tools} request={sidebar} onClose={closeResults} />
        )}
        <div className="pg-editing">
          {showsFindBar && <FindBar tools={tools} />}
          <Editor tools={tools} />
        </div>
        <Dialog tools={tools} />
      </div>
      <TypeStatusBar tools={tools} />
    </div>
  );
}
