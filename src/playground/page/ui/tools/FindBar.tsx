import { Decoration, EditorView } from '@codemirror/view';
import { useBlocState } from '@de-comp/runtime/react';
import { useEffect, useEffectEvent, useLayoutEffect, useState, type ReactNode } from 'react';
import type { TextEdit } from '../../../protocol/worker-api.ts';
import { matchMarks } from '../../editor/marks.ts';
import type { EditorTools } from '../../editor/tools/editor-tools.ts';
import { Button, TextButton } from '../Button.tsx';
import { SearchFields } from './SearchFields.tsx';
import { useSearch } from './use-search.ts';

const none: TextEdit[] = [];
const otherMark = Decoration.mark({ class: 'pg-match' });
const currentMark = Decoration.mark({ class: 'pg-match pg-current-match' });

/** Find and replace in the active file. */
export function FindBar({ tools }: { tools: EditorTools }): ReactNode {
  const { files, tabs } = tools.session;
  const { view, findBar, search } = useBlocState(tools);
  const path = useBlocState(tabs, ({ active }) => active);
  const file = useBlocState(files, (state) => ({ [path]: state.files[path] ?? '' }));
  const result = useSearch(file, search);
  const matches = result?.matches ?? none;
  const [currentFrom, setCurrentFrom] = useState<number>();
  const current = matches.find(({ from }) => from === currentFrom);

  const select = (match: TextEdit | undefined): void => {
    setCurrentFrom(match?.from);
    if (!match || !view) return;
    const effects = EditorView.scrollIntoView(match.from, { yMargin: 60, xMargin: 80 });
    view.dispatch({ selection: { anchor: match.from, head: match.to }, effects });
  };

  const firstFrom = (start: number): TextEdit | undefined =>
    matches.find(({ from }) => from >= start) ?? matches[0];

  const step = (isBackwards: boolean): void => {
    const { from } = tools.selection();
    if (isBackwards) select(matches.findLast((match) => match.from < from) ?? matches.at(-1));
    else select(firstFrom(current?.from === from ? from + 1 : from));
  };

  const replace = (changes: readonly TextEdit[]): void => view?.dispatch({ changes });

  // After a replacement the next match is selected, once the matches are those of the new text.
  const [resumeAt, setResumeAt] = useState<{ from: number }>();
  const replaceCurrent = (): void => {
    if (!current) return step(false);
    replace([current]);
    setResumeAt({ from: current.from + current.insert.length });
  };
  const selectFrom = useEffectEvent((start: number) => select(firstFrom(start)));
  useLayoutEffect(() => resumeAt && selectFrom(resumeAt.from), [resumeAt]);

  const isLoaded = result !== undefined;
  const { search: text, caseSensitive, wholeWord, regexp } = search;
  useLayoutEffect(
    () => selectFrom(tools.selection().from),
    [tools, findBar, isLoaded, text, caseSensitive, wholeWord, regexp],
  );

  useEffect(() => {
    if (!view) return;
    const ranges = matches
      .filter(({ from, to }) => from < to && to <= view.state.doc.length)
      .map((match) => (match === current ? currentMark : otherMark).range(match.from, match.to));
    matchMarks.set(view, ranges);
    return () => matchMarks.set(view, []);
  }, [view, matches, current]);

  const close = (): void => {
    tools.update({ findBar: undefined });
    tools.focusEditor();
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === 'F3') step(event.shiftKey);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  });
  // On the element that also holds the editor, so that these keys work from there too.
  const [bar, setBar] = useState<HTMLElement | null>(null);
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    const parent = bar?.parentElement;
    parent?.addEventListener('keydown', listener);
    return () => parent?.removeEventListener('keydown', listener);
  }, [bar]);

  const position = current ? matches.indexOf(current) + 1 : '?';
  const count = matches.length > 0 ? `${position} of ${matches.length}` : 'No results';
  return (
    <div ref={setBar} className="pg-find" role="search" aria-label="In this file">
      <SearchFields
        tools={tools}
        label="Find in this file"
        request={findBar}
        onEnter={(field, { shiftKey }) => (field === 'search' ? step(shiftKey) : replaceCurrent())}
        findControls={
          <>
            <span className="pg-match-count" role="status">
              {text && result && !result.error && count}
            </span>
            <Button icon="up" label="Previous match" onClick={() => step(true)} />
            <Button icon="chevron" label="Next match" onClick={() => step(false)} />
            <Button icon="close" label="Close find" onClick={close} />
          </>
        }
        replaceControls={
          <>
            <TextButton onClick={replaceCurrent}>Replace</TextButton>
            <TextButton onClick={() => replace(matches)}>Replace all</TextButton>
          </>
        }
      />
      <p className="pg-tool-status pg-tool-error" role="alert">
        {result?.error}
      </p>
    </div>
  );
}
