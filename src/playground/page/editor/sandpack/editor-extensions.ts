import { historyField } from '@codemirror/commands';
import { indentOnInput, syntaxHighlighting } from '@codemirror/language';
import {
  EditorSelection,
  type EditorState,
  type Extension,
  type SelectionRange,
  type StateEffect,
} from '@codemirror/state';
import { EditorView, keymap, ViewPlugin } from '@codemirror/view';
import { highlighter } from '../../../../shared/syntax.ts';
import type { Reveal } from '../../files/tabs-cubit.ts';
import { testFailures } from '../../tests/editor-failures.ts';
import { replaceText } from '../text-change.ts';
import { commands, runCommand } from '../tools/commands.ts';
import type { EditorTools } from '../tools/editor-tools.ts';
import { matchesField } from '../tools/match-highlights.ts';
import { messageField } from '../tools/message.ts';
import { modifierClick } from '../tools/modifier-click.ts';
import { undoAcrossFiles } from '../tools/undo-across-files.ts';
import { loadOnFirstUse } from '../typescript/extensions/load-on-first-use.ts';
import { problemLine } from './problem-line.ts';

interface SavedEditor {
  state: EditorState;
  scroll?: StateEffect<unknown>;
}

/** Each file's undo history, selection and scroll, because Sandpack makes a new editor per file. */
export type EditorMemory = Map<string, SavedEditor>;

/** A duration for `setTabFocusMode`, which CodeMirror ends early at the next key. */
const untilNextKey = 1e9;

/** Tab indents only once the reader is working in the editor, so tabbing through never traps. */
const noTabTrap: Extension = [
  EditorView.domEventHandlers({
    focus: (_, view) => view.setTabFocusMode(untilNextKey),
    click: (_, view) => view.setTabFocusMode(false),
  }),
  keymap.of([{ key: 'Escape', run: (view) => (view.setTabFocusMode(untilNextKey), true) }]),
];

/** Removes Sandpack's wrong ARIA roles: a second text box, and a tab panel that has no tab. */
function fixRoles(view: EditorView, hintId: string): void {
  const wrapper = view.dom.parentElement;
  for (const element of [wrapper, wrapper?.parentElement]) {
    for (const name of element?.getAttributeNames() ?? []) {
      if (/^(role|tabindex|aria-.*|id)$/.test(name)) element?.removeAttribute(name);
    }
  }
  view.contentDOM.tabIndex = 0;
  view.contentDOM.setAttribute('aria-describedby', hintId);
}

const revealed = new WeakSet<Reveal>();

function selectionFor({ doc }: EditorState, { line, span }: Reveal): SelectionRange | undefined {
  if (span)
    return EditorSelection.range(Math.min(span.from, doc.length), Math.min(span.to, doc.length));
  if (line === undefined) return undefined;
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return EditorSelection.cursor(from + text.length - text.trimStart().length);
}

function reveal(tools: EditorTools, view: EditorView, request: Reveal | undefined): void {
  if (!request || revealed.has(request)) return;
  revealed.add(request);
  tools.showEditor();
  const selection = selectionFor(view.state, request);
  if (selection) {
    view.dispatch({ selection, effects: EditorView.scrollIntoView(selection, { yMargin: 100 }) });
  }
  view.focus();
}

/** A file's saved editor. A change made while the file was closed becomes a step to undo. */
function restore(known: SavedEditor | undefined, text = ''): SavedEditor | undefined {
  if (!known || known.state.doc.toString() === text) return known;
  return { state: known.state.update(replaceText(known.state, text)).state };
}

/** Keeps one file's editor and the session's copy of that file in step. */
export function editorExtensions(
  tools: EditorTools,
  path: string,
  memory: EditorMemory,
  hintId: string,
): Extension[] {
  const { session } = tools;
  const kept = restore(memory.get(path), session.files.state.files[path]);

  const connection = ViewPlugin.define((view) => {
    fixRoles(view, hintId);
    const showText = (): void => {
      const text = session.files.state.files[path];
      if (text === undefined || text === view.state.doc.toString()) return;
      view.dispatch(replaceText(view.state, text));
    };
    const showCaret = (): void => {
      if (session.tabs.state.active === path) reveal(tools, view, session.tabs.state.reveal);
    };
    const subscriptions = [session.files.subscribe(showText), session.tabs.subscribe(showCaret)];

    // Read now, because the element is off the page by the time the editor is destroyed.
    let scroll = kept?.scroll;
    const onScroll = (): void => void (scroll = view.scrollSnapshot());
    view.scrollDOM.addEventListener('scroll', onScroll);

    // An editor cannot be changed while it is being set up.
    queueMicrotask(() => {
      if (kept) view.dispatch({ selection: kept.state.selection, effects: kept.scroll });
      showText();
      tools.update({ view });
      showCaret();
    });
    return {
      destroy() {
        subscriptions.forEach((unsubscribe) => unsubscribe());
        memory.set(path, { state: view.state, scroll: scroll ?? view.scrollSnapshot() });
      },
    };
  });

  return [
    connection,
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) session.files.write(path, state.doc.toString());
    }),
    kept ? historyField.init(() => kept.state.field(historyField)) : [],
    noTabTrap,
    EditorView.domEventObservers({ focus: () => tools.update({ isInUse: true }) }),
    undoAcrossFiles(session.files, path),
    problemLine(session.preview, path),
    testFailures(session.tests, path),
    indentOnInput(),
    syntaxHighlighting(highlighter),
    loadOnFirstUse(session.typescript.lazyExtension(path)),
    messageField,
    matchesField,
    modifierClick(() => void runCommand(tools, commands.definition)),
  ];
}
