import { Cubit } from '@de-comp/runtime';
import { applyChanges, diffFiles, type Changes } from '../../../shared/changes.ts';
import { isViewTest, type Example, type Files } from '../../../shared/example.ts';
import { fileName } from '../../../shared/paths.ts';
import { Drafts } from './draft.ts';
import { EarlierCode, type Replacer } from './earlier-code.ts';
import { History, type Step } from './history.ts';
import type { NoticesCubit } from './notices-cubit.ts';

export interface FilesState {
  files: Files;
  /** The paths of all files, and of those that differ from the original. Typing keeps both arrays. */
  paths: readonly string[];
  edited: readonly string[];
  /** Whether a test calls `exploreView`. Typing searches only the file that it changes. */
  hasViewTest: boolean;
  /** Whether there is a copy to bring back. */
  hasEarlier: boolean;
}

/** What Reset goes back to. The draft is stored under its `id` and `base`. */
type Origin = Pick<Example, 'id' | 'files' | 'entry'> & { base: string };

/** Two tabs that save one file within this time may not have seen each other's text. */
const raceMs = 1000;

/** The entry cannot be deleted: nothing would run, and the reader could not create it again. */
function withEntry({ entry, files: original }: Origin, files: Files): Files {
  return entry in files ? files : { ...files, [entry]: original[entry] ?? '' };
}

function stateOf(original: Files, files: Files): Omit<FilesState, 'hasEarlier'> {
  const edited = Object.keys(diffFiles(original, files));
  const paths = Object.keys(files).sort();
  return { files, paths, edited, hasViewTest: paths.some((path) => isViewTest(files, path)) };
}

/** The reader's files and their history. Every change is saved as a draft at once. */
export class FilesCubit extends Cubit<FilesState> {
  readonly earlier: EarlierCode;
  readonly #origin: Origin;
  readonly #drafts: Drafts;
  readonly #notices: NoticesCubit;
  readonly #history = new History();
  readonly #unsaved = new Set<string>();
  readonly #editedAt = new Map<string, number>();

  constructor(origin: Origin, notices: NoticesCubit, signal: AbortSignal) {
    const drafts = new Drafts(origin.id, origin.base);
    const files = applyChanges(origin.files, drafts.load());
    const earlier = new EarlierCode(origin.id, origin.base);
    const state = stateOf(origin.files, withEntry(origin, files));
    super({ ...state, hasEarlier: earlier.list().length > 0 });
    this.earlier = earlier;
    this.#origin = origin;
    this.#drafts = drafts;
    this.#notices = notices;

    drafts.watch((path) => this.#receive(path), signal);
    const askFirst = (event: Event): void => {
      if (this.#unsaved.size > 0) event.preventDefault();
    };
    addEventListener('beforeunload', askFirst, { signal });
    if (drafts.isUnreadable) {
      const text = 'Your saved draft could not be read. It is kept in this browser’s storage.';
      notices.show({ topic: 'draft', text, warning: true });
    }
  }

  /** Adds a file, or changes its text. With `continues`, one undo also takes back the last write. */
  write(path: string, text: string, continues = false): void {
    const old = this.state.files[path] ?? null;
    if (old === text) return;
    this.#history.add({ before: { [path]: old }, after: { [path]: text } }, continues);
    this.#change({ [path]: text });
  }

  delete(path: string): void {
    const files = applyChanges(this.state.files, { [path]: null });
    this.replace(files, `${fileName(path)} was deleted.`);
  }

  reset(): void {
    this.replace(this.#origin.files, 'The code was reset.', 'reset');
  }

  /** Puts a copy from `earlier` in the editor. */
  restore(changes: Changes): void {
    this.replace(applyChanges(this.#origin.files, changes), 'Your code is back.', 'restore');
  }

  /** Swaps all files, as one step of the history. With `by`, a copy of the old ones is stored. */
  replace(files: Files, notice: string, by?: Replacer): void {
    const next = withEntry(this.#origin, applyChanges({}, files));
    const after = diffFiles(this.state.files, next);
    if (Object.keys(after).length === 0) return;
    const step = { before: diffFiles(next, this.state.files), after, notice, by };
    this.#history.add(step);
    this.#apply(step, 'redo');
  }

  /** Undoes or redoes one step, and returns it. */
  travel(direction: 'undo' | 'redo'): Step | undefined {
    const step = this.#history.take(direction);
    if (step) this.#apply(step, direction);
    return step;
  }

  #apply({ before, after, notice, by }: Step, direction: 'undo' | 'redo'): void {
    const isUndo = direction === 'undo';
    const { files: original } = this.#origin;
    const old = this.state.files;
    this.#change(isUndo ? before : after);
    // After the change, which may have made room in the storage.
    const isKept = !by || isUndo || this.earlier.keep(by, diffFiles(original, old));
    if (by && isUndo && this.#unsaved.size === 0) {
      this.earlier.takeBack(diffFiles(original, this.state.files));
    }
    if (by) this.emit({ ...this.state, hasEarlier: this.earlier.list().length > 0 });
    if (!notice) return;
    const text = isKept ? notice : `${notice} Your old code could not be saved: a reload loses it.`;
    const run = (): void => void this.travel(isUndo ? 'redo' : 'undo');
    this.#notices.show({
      topic: 'undo',
      text: isUndo ? `Undone: ${notice}` : text,
      warning: !isKept,
      actions: [{ label: isUndo ? 'Redo' : 'Undo', run }],
    });
  }

  /** The file's text in the stored draft. */
  #stored(path: string): string | null {
    const text = this.#drafts.read(path);
    return text === undefined ? (this.#origin.files[path] ?? null) : text;
  }

  /** Shows a file that another tab has saved. */
  #receive(path: string): void {
    const [mine, theirs] = [this.state.files[path] ?? null, this.#stored(path)];
    if (mine === theirs || (path === this.#origin.entry && theirs === null)) return;
    if (this.#unsaved.has(path)) return this.#offerOther(path, theirs);
    if (Date.now() - (this.#editedAt.get(path) ?? 0) < raceMs) this.#offerOther(path, mine);
    this.#editedAt.delete(path);
    this.#history.forget(path);
    this.#show({ [path]: theirs });
  }

  #offerOther(path: string, text: string | null): void {
    const run = (): void => {
      this.#notices.dismiss('conflict');
      this.replace(applyChanges(this.state.files, { [path]: text }), 'The other version is shown.');
    };
    this.#notices.show({
      topic: 'conflict',
      text: `Another tab edited ${fileName(path)} at the same time, so there are two versions.`,
      warning: true,
      actions: [{ label: 'Use the other version', run }],
    });
  }

  #change(changes: Changes): void {
    for (const path of Object.keys(changes)) {
      const theirs = this.#drafts.read(path);
      const isNews = theirs !== undefined && theirs !== (this.state.files[path] ?? null);
      if (isNews && !this.#unsaved.has(path)) this.#offerOther(path, theirs);
      this.#unsaved.add(path);
      this.#editedAt.set(path, Date.now());
    }
    for (const path of this.#unsaved) {
      const text = path in changes ? changes[path] : (this.state.files[path] ?? null);
      const file = text === (this.#origin.files[path] ?? null) ? undefined : text;
      if (this.#drafts.save(path, file)) this.#unsaved.delete(path);
    }
    if (this.#unsaved.size === 0) this.#notices.dismiss('storage');
    else {
      const text =
        'Your edits cannot be saved: this browser’s storage is full or blocked. ' +
        'Use Share or Download to keep them.';
      this.#notices.show({ topic: 'storage', text, warning: true, lasting: true });
    }
    this.#show(changes);
  }

  #show(changes: Changes): void {
    const { files: original } = this.#origin;
    const old = this.state.files;
    const files = applyChanges(old, changes);
    const keepsLists = Object.keys(changes).every(
      (path) =>
        path in old &&
        path in files &&
        (old[path] === original[path]) === (files[path] === original[path]) &&
        isViewTest(old, path) === isViewTest(files, path),
    );
    // The offer to undo and a copied link are about the files as they were.
    this.#notices.dismiss('undo');
    this.#notices.dismiss('export');
    this.emit({ ...this.state, ...(keepsLists ? { files } : stateOf(original, files)) });
  }
}
