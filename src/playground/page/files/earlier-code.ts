import * as v from 'valibot';
import { changeSetEntries, fingerprint, type Changes } from '../../../shared/changes.ts';
import { limits } from '../../protocol/limits.ts';
import { Drafts } from './draft.ts';
import { PageStorage } from './page-storage.ts';

const copySchema = v.object({
  by: v.picklist(['reset', 'solution', 'restore']),
  time: v.number(),
  changes: changeSetEntries.changes,
});

/** The reader's code as it was before something replaced all of it. */
export type Copy = v.InferOutput<typeof copySchema>;
export type Replacer = Copy['by'];

/** The copies of one version of an example. */
export class EarlierCode {
  readonly #storage: PageStorage;
  readonly #base: string;
  /** Where releases up to 497901c stored an exercise's one attempt. */
  readonly #attempt: Drafts;
  readonly #unsaved: Copy[] = [];

  constructor(id: string, base: string) {
    this.#storage = new PageStorage(`replaced:1:${id}`);
    this.#base = base;
    this.#attempt = new Drafts(`${id}+attempt`, base);
  }

  /** The newest first. */
  list(): Copy[] {
    const stored = this.#storage.keys().flatMap((key) => {
      const text = key.startsWith(`${this.#base}:`) && this.#storage.read(key);
      const result = v.safeParse(v.pipe(v.string(), v.parseJson(), copySchema), text);
      return result.success ? result.output : [];
    });
    const attempt: Copy = { by: 'solution', time: 0, changes: this.#attempt.load() };
    return [...stored, ...this.#unsaved, attempt]
      .filter(({ changes }) => Object.keys(changes).length > 0)
      .sort((a, b) => b.time - a.time);
  }

  /** What the solution last replaced, unless that was only the solution with some edits. */
  attempt(): Changes | undefined {
    const isOwn = ({ by }: Copy, index: number, all: Copy[]): boolean =>
      by === 'solution' && all[index + 1]?.by !== 'solution';
    return this.list().find(isOwn)?.changes;
  }

  /** Returns false if the copy will last only as long as the page. */
  keep(by: Replacer, changes: Changes): boolean {
    if (Object.keys(changes).length === 0) return true;
    const copies = this.list();
    const copy = { by, time: Math.max(Date.now(), (copies[0]?.time ?? 0) + 1), changes };
    const isSaved = this.#storage.write(`${this.#base}:${copy.time}`, JSON.stringify(copy));
    if (isSaved) copies.slice(limits.earlierCopies - 1).forEach((old) => this.#remove(old));
    else this.#unsaved.push(copy);
    return isSaved;
  }

  /** Removes the newest copy, if these are its changes. */
  takeBack(changes: Changes): void {
    const [newest] = this.list();
    if (newest && fingerprint(newest.changes) === fingerprint(changes)) this.#remove(newest);
  }

  /** The other versions of the example that have copies. */
  otherBases(): string[] {
    const bases = this.#storage.keys().map((key) => key.split(':')[0] ?? '');
    return [...bases.filter((base) => base !== this.#base), ...this.#attempt.otherBases()];
  }

  #remove({ time }: Copy): void {
    this.#storage.write(`${this.#base}:${time}`, null);
  }
}
