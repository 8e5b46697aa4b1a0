import { useBlocState } from '@de-comp/runtime/react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { EditorTools, ReferenceList } from '../../editor/tools/editor-tools.ts';
import { followEdits } from '../../editor/text-change.ts';
import { countResults, ResultsPanel } from './ResultsPanel.tsx';

interface ReferencesProps {
  tools: EditorTools;
  request: ReferenceList;
  onClose(): void;
}

/** The references to a name, or its definitions. */
export function References({ tools, request, onClose }: ReferencesProps): ReactNode {
  const { files } = useBlocState(tools.session.files);
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(
    () => panel.current?.querySelector<HTMLElement>('li > button')?.focus(),
    [request],
  );

  const results = followEdits(request.spans, request.files, files);
  return (
    <ResultsPanel
      ref={panel}
      tools={tools}
      title={request.title}
      status={countResults(results)}
      files={files}
      results={results}
      onClose={onClose}
    />
  );
}
