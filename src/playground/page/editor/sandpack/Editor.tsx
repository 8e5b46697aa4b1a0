import { SandpackCodeEditor } from '@codesandbox/sandpack-react/unstyled';
import { useBlocState } from '@de-comp/runtime/react';
import { memo, useId, useState, type ReactNode } from 'react';
import type { Session } from '../../session.ts';
import { languages } from '../../../../shared/syntax.ts';
import { editorExtensions, type EditorMemory } from './editor-extensions.ts';
import { OfflineProvider } from './OfflineProvider.tsx';

const additionalLanguages = Object.entries(languages).map(([name, language]) => ({
  name,
  extensions: [name],
  language,
}));

interface FileEditorProps {
  session: Session;
  path: string;
  memory: EditorMemory;
  hintId: string;
}

// The session owns the files. Sandpack is lent one at a time.
function FileEditor({ session, path, memory, hintId }: FileEditorProps): ReactNode {
  const files = { [`/${path}`]: session.files.state.files[path] ?? '' };
  const [extensions] = useState(() => editorExtensions(session, path, memory, hintId));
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

export const Editor = memo(function Editor({ session }: { session: Session }): ReactNode {
  const path = useBlocState(session.tabs, ({ active }) => active);
  const [memory] = useState<EditorMemory>(() => new Map());
  const hintId = useId();
  return (
    <div className="pg-editor">
      <FileEditor key={path} session={session} path={path} memory={memory} hintId={hintId} />
      <p className="pg-hint" id={hintId}>
        <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
      </p>
    </div>
  );
});
