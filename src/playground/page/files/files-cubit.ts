import { Cubit } from '@de-comp/runtime';
import type { Files } from '../../../shared/example.ts';
import { applyChanges, diffFiles, fingerprint, type Changes } from '../../../shared/changes.ts';
import { Drafts, type Draft } from './draft.ts';
import type { NoticesCubit } from './notices-cubit.ts';
import { fileName } from '../../../shared/paths.ts';

export interface FilesState {
  files: Files;
  /** Against the original. Empty until the reader edits. */
  changes: Changes;
}

interface Origin {
  /** The name that the draft is stored under. */
  id: string;
  /** What Reset goes back to. */
  files: Files;
  entry: string;
}

function stateOf({ files: original, entry }: Origin, given: Files): FilesState {
  // Without its entry a playground could neither run nor be mended.
  const files = entry in given ? given : { ...given, [entry]: original[entry] ?? '' };
  return { files, changes: diffFiles(original, files) };
}

/** The reader's files. Every change is saved as a draft at once. */
export class FilesCubit extends Cubit<FilesState> {
  readonly #origin: Origin;
  readonly #drafts: Drafts;
  readonly #notices: NoticesCubit;
  #unsaved = false;

  constructor(origin: Origin, notices: NoticesCubit, signal: AbortSignal) {
    const drafts = new Drafts(origin.id, fingerprint(origin.files));
    super(stateOf(origin, applyChanges(origin.files, drafts.load())));
    this.#origin = origin;
    this.#drafts = drafts;
    this.#notices = notices;

    drafts.watch((changes) => {
      if (this.#unsaved) return;
      notices.dismiss('undo');
      this.emit(stateOf(origin, applyChanges(origin.files, changes)));
    }, signal);

    if (drafts.foundUnreadable) {
      const text = 'Your saved draft could not be read. It is kept in this browser’s storage.';
      notices.show({ topic: 'draft', text, warning: true });
    } else this.#offerOlderDraft();
  }

  /** Adds a file, or changes its text. */
  write(path: string, text: string): void {
    if (this.state.files[path] !== text) this.#change({ ...this.state.files, [path]: text });
  }

  rename(from: string, to: string): void {
    const { files } = this.state;
    this.#change(applyChanges(files, { [from]: null, [to]: files[from] ?? '' }));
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
  replace(files: Files, notice: string, onUndo?: () => void): void {
    const before = this.state.files;
    this.#change(files);
    this.#notices.offerUndo(notice, () => {
      this.#change(before);
      onUndo?.();
    });
  }

  #change(files: Files): void {
    const state = stateOf(this.#origin, files);
    const wasUnsaved = this.#unsaved;
    this.#unsaved = !this.#drafts.save(state.changes);
    if (this.#unsaved && !wasUnsaved) {
      const text =
        'Your edits cannot be saved: this browser’s storage is full or blocked. ' +
        'Use Share or Download to keep them.';
      this.#notices.show({ topic: 'storage', text, warning: true });
    } else if (wasUnsaved && !this.#unsaved) this.#notices.dismiss('storage');
    this.#notices.dismiss('undo');
    this.emit(state);
  }

  #offerOlderDraft(): void {
    const [draft] = this.#drafts.older();
    if (!draft) return this.#notices.dismiss('draft');
    const count = Object.keys(draft.changes).length;
    const files = count === 1 ? 'one file' : `${count} files`;
    this.#notices.show({
      topic: 'draft',
      text: `This example has changed since you edited ${files} of it. Your draft is kept.`,
      actions: [
        { label: 'Restore draft', run: () => this.#restore(draft) },
        { label: 'Discard', run: () => this.#discard(draft) },
      ],
    });
  }

  #restore(draft: Draft): void {
    const files = applyChanges(this.state.files, draft.changes);
    this.replace(files, 'Your draft was restored.', () => this.#putBack(draft));
    if (!this.#unsaved) this.#drafts.forget(draft);
    this.#offerOlderDraft();
  }

  #discard(draft: Draft): void {
    this.#drafts.forget(draft);
    this.#notices.offerUndo('The older draft was discarded.', () => this.#putBack(draft));
    this.#offerOlderDraft();
  }

  #putBack(draft: Draft): void {
    this.#drafts.putBack(draft);
    this.#offerOlderDraft();
  }
}
