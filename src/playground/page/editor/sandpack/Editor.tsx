import { CodeEditor, SandpackProvider } from '@codesandbox/sandpack-react/unstyled';
import { useBlocState } from '@de-comp/runtime/react';
import { memo, useId, useMemo, useState, type ReactNode } from 'react';
import { languages } from '../../../../shared/syntax.ts';
import type { EditorTools } from '../tools/editor-tools.ts';
import { editorExtensions, type EditorMemory } from './editor-extensions.ts';

const additionalLanguages = Object.entries(languages).map(([name, language]) => ({
  name,
  extensions: [name],
  language,
}));

/** No template, and the hosted bundler is never started. */
const offline = {
  files: { '/unused': '' },
  customSetup: { entry: '/unused' },
  options: { autorun: false, autoReload: false },
};

export const Editor = memo(function Editor({ tools }: { tools: EditorTools }): ReactNode {
  const path = useBlocState(tools.session.tabs, ({ active }) => active);
  const [memory] = useState<EditorMemory>(() => new Map());
  const hintId = useId();
  const extensions = useMemo(
    () => editorExtensions(tools, path, memory, hintId),
    [tools, path, memory, hintId],
  );
  return (
    <div className="pg-editor">
      <SandpackProvider {...offline}>
        {/* The extensions put the text in. Sandpack would render each token of `code` at each key. */}
        <CodeEditor
          key={path}
          code=""
          filePath={path}
          initMode="immediate"
          showLineNumbers
          additionalLanguages={additionalLanguages}
          extensions={extensions}
        />
      </SandpackProvider>
      <p className="pg-hint" id={hintId}>
        <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
      </p>
    </div>
  );
});
