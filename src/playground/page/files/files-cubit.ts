import { Cubit } from '@de-comp/runtime';
import type { Example, Files } from '../../../shared/example.ts';
import { applyChanges, diffFiles, type Changes } from '../../../shared/changes.ts';
import { Drafts } from './draft.ts';
import type { NoticesCubit } from './notices-cubit.ts';
import { fileName } from '../../../shared/paths.ts';

export interface FilesState {
  files: Files;
  /** Against the original. Empty until the reader edits. */
  changes: Changes;
}

interface Replacement {
  before: Files;
  undo(): void;
}

/** What Reset goes back to. The draft is stored under its `id` and `base`. */
type Origin = Pick<Example, 'id' | 'files' | 'entry'> & { base: string };

function stateOf({ files: original, entry }: Origin, given: Files): FilesState {
  // The entry cannot be deleted: nothing would run, and the reader could not create it again.
  const files = entry in given ? given : { ...given, [entry]: original[entry] ?? '' };
  return { files, changes: diffFiles(original, files) };
}

/** The reader's files. Every change is saved as a draft at once. */
export class FilesCubit extends Cubit<FilesState> {
  readonly #origin: Origin;
  readonly #drafts: Drafts;
  readonly #notices: NoticesCubit;
  /** The files as they were last loaded or saved, to tell this page's edits from another's. */
  #saved: Files;
  #unsaved = false;
  #lastReplacement: Replacement | undefined;

  constructor(origin: Origin, notices: NoticesCubit, signal: AbortSignal) {
    const drafts = new Drafts(origin.id, origin.base);
    super(stateOf(origin, applyChanges(origin.files, drafts.load())));
    this.#origin = origin;
    this.#drafts = drafts;
    this.#notices = notices;
    this.#saved = this.state.files;

    drafts.watch(() => this.#reload(), signal);
    if (drafts.foundUnreadable) {
      const text = 'Your saved draft could not be read. It is kept in this browser’s storage.';
      notices.show({ topic: 'draft', text, warning: true });
    }
  }

  /** The last call of `replace`, if nothing has changed since. */
  get lastReplacement(): Replacement | undefined {
    return this.#lastReplacement;
  }

  /** Adds a file, or changes its text. */
  write(path: string, text: string): void {
    if (this.state.files[path] !== text) this.#change({ ...this.state.files, [path]: text });
  }

  delete(path: string): void {
    this.replace(
      applyChanges(this.state.files, { [path]: null }),
      `${fileName(path)} was deleted.`,
    );
  }

  reset(): void {
    this.replace(this.#origin.files, 'The code was reset.');
  }

  /** Swaps all files. The reader can undo that until their next edit. */
  replace(files: Files, notice: string): void {
    const before = this.state.files;
    this.#change(files);
    const undo = (): void => this.#change(before);
    this.#lastReplacement = { before, undo };
    this.#notices.offerUndo(notice, undo);
  }

  #dropUndo(): void {
    this.#lastReplacement = undefined;
    this.#notices.dismiss('undo');
  }

  /** The stored draft's files. A draft that cannot be read counts as unchanged. */
  #loadStored(): Files {
    const files = applyChanges(this.#origin.files, this.#drafts.load());
    return this.#drafts.foundUnreadable ? this.#saved : stateOf(this.#origin, files).files;
  }

  #reload(): void {
    if (this.#unsaved) return;
    const stored = this.#loadStored();
    if (Object.keys(diffFiles(this.#saved, stored)).length === 0) return;
    this.#saved = stored;
    this.#dropUndo();
    this.emit(stateOf(this.#origin, stored));
  }

  /** Adds edits that another tab saved but this one has not been told of yet. */
  #mergeWithStored(files: Files): Files {
    const theirs = diffFiles(this.#saved, this.#loadStored());
    const mine = diffFiles(this.#saved, files);
    const conflicts = Object.entries(theirs).filter(
      ([path, text]) => path in mine && mine[path] !== text,
    );
    if (conflicts.length > 0) this.#offerOtherEdits(Object.fromEntries(conflicts));
    const others = Object.entries(theirs).filter(([path]) => !(path in mine));
    return others.length > 0 ? applyChanges(files, Object.fromEntries(others)) : files;
  }

  #offerOtherEdits(changes: Changes): void {
    const names = Object.keys(changes).map(fileName).join(', ');
    const run = (): void => {
      this.#notices.dismiss('conflict');
      this.replace(applyChanges(this.state.files, changes), 'The other tab’s version is shown.');
    };
    this.#notices.show({
      topic: 'conflict',
      text: `Another tab edited ${names} at the same time. This tab’s version is shown.`,
      warning: true,
      actions: [{ label: 'Use the other version', run }],
    });
  }

  #change(files: Files): void {
    const state = stateOf(this.#origin, this.#mergeWithStored(files));
    const wasUnsaved = this.#unsaved;
    this.#unsaved = !this.#drafts.save(state.changes);
    if (!this.#unsaved) this.#saved = state.files;
    if (this.#unsaved && !wasUnsaved) {
      const text =
        'Your edits cannot be saved: this browser’s storage is full or blocked. ' +
        'Use Share or Download to keep them.';
      this.#notices.show({ topic: 'storage', text, warning: true });
    } else if (wasUnsaved && !this.#unsaved) this.#notices.dismiss('storage');
    this.#dropUndo();
    this.emit(state);
  }
}
