import {
  BehaviorSubject,
  combineLatest,
  distinctUntilChanged,
  map,
  type Observable,
} from 'rxjs';

export interface Issue {
  id: number;
  title: string;
  description: string;
  area: string;
  isClosed: boolean;
}

export type IssueDraft = Pick<Issue, 'title' | 'description'>;

type SaveStatus = 'idle' | 'saving' | 'failed';

export interface IssueServer {
  list(): Promise<Issue[]>;
  create(draft: IssueDraft): Promise<Issue>;
  setClosed(id: number, isClosed: boolean): Promise<Issue>;
}

// #region store
/** The app's one copy of the issues. It fulfils the repository contract of every component. */
export class IssueStore {
  readonly #issues = new BehaviorSubject<readonly Issue[]>([]);
  readonly #saves = new BehaviorSubject<Record<number, SaveStatus>>({});
  readonly #server: IssueServer;
  #writeCount = 0;

  constructor(server: IssueServer) {
    this.#server = server;
  }

  issues(): Observable<readonly Issue[]> {
    return this.#issues.asObservable();
  }

  issue(id: number): Observable<{ issue?: Issue; status: SaveStatus }> {
    return combineLatest([this.#issues, this.#saves]).pipe(
      map(([issues, saves]) => ({
        issue: issues.find((issue) => issue.id === id),
        status: saves[id] ?? 'idle',
      })),
      // A change to one issue does not reach the other rows.
      distinctUntilChanged((a, b) => a.issue === b.issue && a.status === b.status),
    );
  }
  // #endregion

  // #region save
  async setClosed(id: number, isClosed: boolean): Promise<void> {
    if (this.#saves.value[id] === 'saving') return;
    const report = (status: SaveStatus): void =>
      this.#saves.next({ ...this.#saves.value, [id]: status });

    report('saving');
    try {
      const saved = await this.#server.setClosed(id, isClosed);
      this.#writeCount++;
      this.#issues.next(this.#issues.value.map((old) => (old.id === id ? saved : old)));
      report('idle');
    } catch {
      report('failed');
    }
  }
  // #endregion

  async load(): Promise<void> {
    const writeCount = this.#writeCount;
    const issues = await this.#server.list();
    // This list may be older than a write that finished meanwhile, so ask again.
    if (writeCount !== this.#writeCount) return this.load();
    this.#issues.next(issues);
  }

  async create(draft: IssueDraft): Promise<number> {
    const created = await this.#server.create(draft);
    this.#writeCount++;
    // A load may have brought it already.
    const others = this.#issues.value.filter(({ id }) => id !== created.id);
    this.#issues.next([created, ...others]);
    return created.id;
  }
}
