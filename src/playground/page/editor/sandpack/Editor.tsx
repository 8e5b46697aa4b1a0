import { SandpackCodeEditor } from '@codesandbox/sandpack-react/unstyled';
import { useBlocState } from '@de-comp/runtime/react';
import { memo, useId, useState, type ReactNode } from 'react';
import type { EditorTools } from '../tools/editor-tools.ts';
import { languages } from '../../../../shared/syntax.ts';
import { editorExtensions, type EditorMemory } from './editor-extensions.ts';
import { OfflineProvider } from './OfflineProvider.tsx';

const additionalLanguages = Object.entries(languages).map(([name, language]) => ({
  name,
  extensions: [name],
  language,
}));

interface FileEditorProps {
  tools: EditorTools;
  path: string;
  memory: EditorMemory;
  hintId: string;
}

// The session owns the files. Sandpack gets only the active one.
function FileEditor({ tools, path, memory, hintId }: FileEditorProps): ReactNode {
  const files = { [`/${path}`]: tools.session.files.state.files[path] ?? '' };
  const [extensions] = useState(() => editorExtensions(tools, path, memory, hintId));
  return (
    <OfflineProvider files={files}>
      <SandpackCodeEditor
        initMode="immediate"
        showTabs={false}
        showRunButton={false}
        showLineNumbers
        additionalLanguages={additionalLanguages}
        extensions={extensions}
      />
    </OfflineProvider>
  );
}

export const Editor = memo(function Editor({ tools }: { tools: EditorTools }): ReactNode {
  const path = useBlocState(tools.session.tabs, ({ active }) => active);
  const [memory] = useState<EditorMemory>(() => new Map());
  const hintId = useId();
  return (
    <div className="pg-editor">
      <FileEditor key={path} tools={tools} path={path} memory={memory} hintId={hintId} />
      <p className="pg-hint" id={hintId}>
        <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
      </p>
    </div>
  );
});
