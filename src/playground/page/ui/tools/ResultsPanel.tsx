import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import type { Files } from '../../../../shared/example.ts';
import { fileName } from '../../../../shared/paths.ts';
import type { FileSpan } from '../../../protocol/worker-api.ts';
import { plural } from '../../editor/plural.ts';
import type { EditorTools, ReferenceList } from '../../editor/tools/editor-tools.ts';
import { folderLabel } from '../../editor/tools/palette-items.ts';
import { groupByPath } from '../../../protocol/edits.ts';
import { Button } from '../Button.tsx';
import { useBlocState } from '@de-comp/runtime/react';
import { followEdits } from '../../editor/text-change.ts';

const maxListed = 300;

export function countResults(results: readonly FileSpan[]): string {
  if (results.length === 0) return 'No results';
  return `${plural(results.length, 'result')} in ${plural(groupByPath(results).size, 'file')}`;
}

function Excerpt({ text, result }: { text: string; result: FileSpan }): ReactNode {
  const { from, to } = result;
  const lines = text.slice(0, from).split('\n');
  const before = (lines.at(-1) ?? '').trimStart();
  const match = text.slice(from, Math.min(to, from + 100));
  return (
    <>
      <small>{lines.length}</small>{' '}
      <code>
        {before.length > 12 ? `…${before.slice(-11)}` : before}
        <mark>{match}</mark>
        {text.slice(to, to + 100).split('\n')[0]}
      </code>
    </>
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const rows = [
    ...event.currentTarget.querySelectorAll<HTMLElement>('input:first-of-type, li > button'),
  ];
  rows[rows.indexOf(event.target as HTMLElement) + step]?.focus();
}

interface ResultsPanelProps {
  tools: EditorTools;
  title: string;
  status: string;
  files: Files;
  results: readonly FileSpan[];
  onClose(): void;
  children?: ReactNode;
  ref?: Ref<HTMLElement>;
}

/** A sidebar that lists places in the code by file. The arrow keys move between them. */
export function ResultsPanel(props: ResultsPanelProps): ReactNode {
  const { tools, title, status, files, results, onClose, children, ref } = props;
  const groups = [...groupByPath(results.slice(0, maxListed))];
  return (
    <section
      ref={ref}
      className="pg-sidebar pg-results"
      aria-label={title}
      onKeyDown={(event) => (event.key === 'Escape' ? onClose() : moveFocus(event))}
    >
      <div className="pg-results-head">
        <strong title={title}>{title}</strong>
        <Button icon="close" label="Close results" onClick={onClose} />
      </div>
      {children}
      <p className="pg-tool-status" role="status">
        {status}
        {results.length > maxListed && `. The first ${maxListed} are listed.`}
      </p>
      <div className="pg-result-list">
        {groups.map(([path, fileResults], fileIndex) => (
          <div key={path}>
            <p className="pg-result-file" title={path}>
              <b>{fileName(path)}</b> <small>{folderLabel(path)}</small>
            </p>
            <ul aria-label={path}>
              {fileResults.map((result, index) => (
                <li key={index}>
                  <button
                    type="button"
                    tabIndex={fileIndex + index === 0 ? 0 : -1}
                    onClick={() => tools.jump(path, { span: result })}
                  >
                    <Excerpt text={files[path] ?? ''} result={result} />
                  </button>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}

type ReferencesProps = Pick<ResultsPanelProps, 'tools' | 'onClose'> & { request: ReferenceList };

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
