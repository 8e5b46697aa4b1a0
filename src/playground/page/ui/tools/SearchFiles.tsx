import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { EditorTools } from '../../editor/tools/editor-tools.ts';
import { applyEdits } from '../../../protocol/edits.ts';
import { TextButton } from '../Button.tsx';
import { countResults, ResultsPanel } from './ResultsPanel.tsx';
import { SearchFields } from './SearchFields.tsx';
import { useSearch } from './use-search.ts';

interface SearchFilesProps {
  tools: EditorTools;
  request: object;
  onClose(): void;
}

/** Find and replace in all files. */
export function SearchFiles({ tools, request, onClose }: SearchFilesProps): ReactNode {
  const { search } = useBlocState(tools);
  const { files } = useBlocState(tools.session.files);
  const result = useSearch(files, search);
  const matches = result?.matches ?? [];

  const replaceAll = (): void => {
    if (matches.length === 0) return;
    tools.session.files.replace(applyEdits(files, matches), `Replaced ${countResults(matches)}.`);
  };

  return (
    <ResultsPanel
      tools={tools}
      title="Find in files"
      status={result?.error ?? (result && search.search ? countResults(matches) : '')}
      files={files}
      results={matches}
      onClose={onClose}
    >
      <SearchFields
        tools={tools}
        label="Text to find"
        request={request}
        onEnter={(field) => {
          const [first] = matches;
          if (field === 'search' && first) tools.jump(first.path, { span: first });
        }}
        replaceControls={<TextButton onClick={replaceAll}>Replace all</TextButton>}
      />
    </ResultsPanel>
  );
}
