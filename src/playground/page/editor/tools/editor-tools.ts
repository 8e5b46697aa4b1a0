import type { EditorView } from '@codemirror/view';
import { Cubit } from '@de-comp/runtime';
import { flushSync } from 'react-dom';
import type { Files } from '../../../../shared/example.ts';
import type { FileSpan, Span } from '../../../protocol/worker-api.ts';
import type { PanelName } from '../../config.ts';
import type { Reveal } from '../../files/tabs-cubit.ts';
import type { Session } from '../../session.ts';
import { changeBetween } from '../../../protocol/edits.ts';
import type { SearchOptions } from './search.ts';

/** A box at the top of the editor that asks for one name. */
export interface Prompt {
  label: string;
  value: string;
  /** The part of `value` that starts selected. By default, all of it. */
  selected?: Span;
  verb: string;
  hint?: string;
  /** Radio buttons under the field. The first starts checked. */
  choices?: { legend: string; options: Record<string, string> };
  /** Throws an error that tells the reader what to change. `signal` aborts if they cancel. */
  submit(value: string, choice: string, signal: AbortSignal): Promise<void> | void;
}

export interface ReferenceList {
  name: 'references';
  title: string;
  spans: readonly FileSpan[];
  /** The text that `spans` refer to. */
  files: Files;
}

export type Sidebar = { name: 'files' } | { name: 'search' } | ReferenceList;

export type Dialog = { name: 'palette'; text: string } | ({ name: 'prompt' } & Prompt);

/** Each request to open a tool is a new object, which moves the focus there even if it is open. */
export interface ToolsState {
  /** The editor of the active file. */
  view?: EditorView;
  sidebar?: Sidebar;
  dialog?: Dialog;
  findBar?: object;
  /** Shared by the find bar and the search of all files. */
  search: SearchOptions;
  showsReplace: boolean;
  /** Where the caret was before each jump. */
  back: readonly FileSpan[];
  /** Whether the reader has used the editor. Until then a small playground shows no tools. */
  isInUse: boolean;
}

const maxJumps = 50;

const noSearch = { search: '', replace: '', caseSensitive: false, wholeWord: false, regexp: false };

/** Which of the editor's tools are open, and the history of jumps between files. */
export class EditorTools extends Cubit<ToolsState> {
  constructor(
    readonly session: Session,
    readonly showPanel: (name: PanelName) => void,
  ) {
    super({ search: noSearch, showsReplace: false, back: [], isInUse: false });
  }

  get view(): EditorView | undefined {
    return this.state.view;
  }

  update(changes: Partial<ToolsState>): void {
    this.emit({ ...this.state, ...changes });
  }

  prompt(prompt: Prompt): void {
    this.update({ dialog: { name: 'prompt', ...prompt } });
  }

  /** The active file and its selection. */
  selection(): FileSpan {
    const { from = 0, to = 0 } = this.view?.state.selection.main ?? {};
    return { path: this.session.tabs.state.active, from, to };
  }

  /** Opens a file, and remembers where the caret was. */
  jump(path: string, reveal: Reveal = {}): void {
    this.update({ back: [...this.state.back.slice(1 - maxJumps), this.selection()] });
    this.session.tabs.open(path, reveal);
  }

  /** Returns to where the last jump began, past files that have been deleted. */
  goBack(): void {
    const back = this.state.back.filter(({ path }) => path in this.session.files.state.files);
    const target = back.pop();
    this.update({ back });
    if (target) this.session.tabs.open(target.path, { span: target });
  }

  /** Undoes or redoes one step. If that was typing, the caret goes there, in whichever file. */
  travel(direction: 'undo' | 'redo'): void {
    const { files, tabs } = this.session;
    const step = files.travel(direction);
    const [path = ''] = step && !step.notice ? Object.keys(step.after) : [];
    const text = files.state.files[path];
    if (text === undefined) return;
    const old = direction === 'undo' ? step?.after[path] : step?.before[path];
    const { from, insert } = changeBetween(old ?? '', text);
    tabs.open(path, { span: { from: from + insert.length, to: from + insert.length } });
  }

  /** In a narrow pane the sidebar replaces the editor, so it is closed. */
  showEditor(): void {
    if (this.view?.dom.offsetParent === null) flushSync(() => this.update({ sidebar: undefined }));
  }

  focusEditor(): void {
    this.showEditor();
    this.view?.focus();
  }
}
