import { historyField } from '@codemirror/commands';
import { indentOnInput, syntaxHighlighting } from '@codemirror/language';
import type { EditorState, Extension, StateEffect } from '@codemirror/state';
import { EditorView, keymap, ViewPlugin } from '@codemirror/view';
import type { Session } from '../../session.ts';
import { highlighter } from '../../../../shared/syntax.ts';
import type { TabsState } from '../../files/tabs-cubit.ts';
import { problemLine } from './problem-line.ts';

/** Sandpack builds a new editor for each file. This keeps what the last one knew. */
export type EditorMemory = Map<string, { state: EditorState; scroll: StateEffect<unknown> }>;

const untilNextKey = 1e9;

/** Tab indents only once the reader is working in the editor, so tabbing through never traps. */
const noTabTrap: Extension = [
  EditorView.domEventHandlers({
    focus: (_, view) => view.setTabFocusMode(untilNextKey),
    click: (_, view) => view.setTabFocusMode(false),
  }),
  keymap.of([{ key: 'Escape', run: (view) => (view.setTabFocusMode(untilNextKey), true) }]),
];

/** Sandpack wraps the editor in a second text box, and in a panel whose tab does not exist. */
function mendRoles(view: EditorView, hintId: string): void {
  const wrapper = view.dom.parentElement;
  for (const element of [wrapper, wrapper?.parentElement]) {
    for (const name of element?.getAttributeNames() ?? []) {
      if (/^(role|tabindex|aria-.*|id)$/.test(name)) element?.removeAttribute(name);
    }
  }
  view.contentDOM.tabIndex = 0;
  view.contentDOM.setAttribute('aria-describedby', hintId);
}

const revealed = new WeakSet<object>();

function reveal(view: EditorView, request: TabsState['reveal']): void {
  if (!request || revealed.has(request)) return;
  revealed.add(request);
  if (request.line !== undefined) {
    const { from, text } = view.state.doc.line(
      Math.max(1, Math.min(request.line, view.state.doc.lines)),
    );
    const anchor = from + text.length - text.trimStart().length;
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }
  view.focus();
}

/** Ties one file's editor to the session, in both directions. */
export function editorExtensions(
  session: Session,
  path: string,
  memory: EditorMemory,
  hintId: string,
): Extension[] {
  const known = memory.get(path);
  const kept = known?.state.doc.toString() === session.files.state.files[path] ? known : undefined;

  const connection = ViewPlugin.define((view) => {
    mendRoles(view, hintId);
    const showText = (): void => {
      const insert = session.files.state.files[path];
      if (insert === undefined || insert === view.state.doc.toString()) return;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    };
    const showPlace = (): void => {
      if (session.tabs.state.active === path) reveal(view, session.tabs.state.reveal);
    };
    const subscriptions = [session.files.subscribe(showText), session.tabs.subscribe(showPlace)];

    // Read now, because the element is off the page by the time the editor is destroyed.
    let scroll = kept?.scroll;
    const onScroll = (): void => void (scroll = view.scrollSnapshot());
    view.scrollDOM.addEventListener('scroll', onScroll);

    // An editor cannot be changed while it is being set up.
    queueMicrotask(() => {
      if (kept) view.dispatch({ selection: kept.state.selection, effects: kept.scroll });
      showText();
      showPlace();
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
    problemLine(session.preview, path),
    indentOnInput(),
    syntaxHighlighting(highlighter),
    session.typescript.extension(path),
  ];
}
