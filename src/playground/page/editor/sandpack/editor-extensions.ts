import { indentOnInput, syntaxHighlighting } from '@codemirror/language';
import {
  EditorSelection,
  StateEffect,
  type EditorState,
  type Extension,
  type SelectionRange,
} from '@codemirror/state';
import { EditorView, keymap, ViewPlugin } from '@codemirror/view';
import { highlighter } from '../../../../shared/syntax.ts';
import type { Span } from '../../../protocol/worker-api.ts';
import type { Reveal } from '../../files/tabs-cubit.ts';
import { testFailures } from '../../tests/editor-failures.ts';
import { matchMarks } from '../marks.ts';
import { replaceText } from '../text-change.ts';
import { commands, runCommand } from '../tools/commands.ts';
import type { EditorTools } from '../tools/editor-tools.ts';
import { messageField } from '../tools/message.ts';
import type { TypeChecking } from '../typescript/type-checking.ts';
import { problemLine } from './problem-line.ts';
import { recordEdits } from './record-edits.ts';
import { isMac } from '../tools/keys.ts';

/** Each file's selection and scroll, because Sandpack makes a new editor per file. */
export type EditorMemory = Map<string, { span: Span; scroll: StateEffect<unknown> }>;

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

/** A click with Ctrl or ⌘ held. It puts the caret there first. */
function modifierClick(onClick: () => void): Extension {
  return EditorView.domEventHandlers({
    mousedown(event, view) {
      const isHeld = (isMac ? event.metaKey : event.ctrlKey) && !event.shiftKey && !event.altKey;
      const anchor = isHeld && event.button === 0 ? view.posAtCoords(event) : null;
      if (anchor === null) return false;
      view.dispatch({ selection: { anchor } });
      view.focus();
      onClick();
      return true;
    },
  });
}

/** Sandpack gives its wrapper the role and the tab stop of a second text box. */
function fixRoles(view: EditorView, hintId: string): void {
  const wrapper = view.dom.parentElement;
  for (const name of wrapper?.getAttributeNames() ?? []) {
    if (/^(role|tabindex|aria-.*)$/.test(name)) wrapper?.removeAttribute(name);
  }
  view.contentDOM.tabIndex = 0;
  view.contentDOM.setAttribute('aria-describedby', hintId);
}

function typeScriptOnceLoaded(typescript: TypeChecking, path: string): Extension {
  return ViewPlugin.define((view) => {
    let extension: Extension | undefined;
    // In a microtask, because CodeMirror forbids a dispatch during an update.
    const install = (): void =>
      queueMicrotask(() => {
        if (extension) return;
        extension = typescript.extensionFor(path);
        if (extension) view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
      });
    install();
    return { destroy: typescript.subscribe(install) };
  });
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

/** Keeps one file's editor and the session's copy of that file in step. */
export function editorExtensions(
  tools: EditorTools,
  path: string,
  memory: EditorMemory,
  hintId: string,
): Extension[] {
  const { session } = tools;
  const kept = memory.get(path);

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
      showText();
      const selection = selectionFor(view.state, { span: kept?.span ?? { from: 0, to: 0 } });
      view.dispatch({ selection, effects: kept?.scroll });
      tools.update({ view });
      showCaret();
    });
    return {
      destroy() {
        subscriptions.forEach((unsubscribe) => unsubscribe());
        memory.set(path, {
          span: view.state.selection.main,
          scroll: scroll ?? view.scrollSnapshot(),
        });
      },
    };
  });

  return [
    connection,
    recordEdits(tools, path),
    noTabTrap,
    EditorView.domEventObservers({
      focus() {
        tools.update({ isInUse: true });
        if (session.typescript.state.phase === 'idle') session.typescript.load();
      },
    }),
    problemLine(session.preview, path),
    testFailures(session.tests, path),
    indentOnInput(),
    syntaxHighlighting(highlighter),
    typeScriptOnceLoaded(session.typescript, path),
    messageField,
    matchMarks.extension,
    modifierClick(() => void runCommand(tools, commands.definition)),
  ];
}
