import { Cubit } from '@de-comp/runtime';
import type { Span } from '../../protocol/worker-api.ts';
import type { FilesState } from './files-cubit.ts';
import { PageStorage } from './page-storage.ts';

/** Where the caret goes: to a line, over a span of text, or where it last was. */
export interface Reveal {
  line?: number;
  span?: Span;
}

export interface TabsState {
  tabs: readonly string[];
  active: string;
  /** A request to put the caret in the active file. Each request is a new object. */
  reveal?: Reveal;
}

/** The files that are open in the editor. There is always one. */
export class TabsCubit extends Cubit<TabsState> {
  readonly #fallback: string;

  /** `files` are those that exist, and always include `fallback`. A reload keeps the tabs of `key`. */
  constructor(key: string, open: readonly string[], { files }: FilesState, fallback: string) {
    const storage = new PageStorage('tabs:1', () => sessionStorage);
    const [last = '', ...kept] = storage.read(key)?.split('\n') ?? ['', ...open];
    const tabs = kept.filter((path) => Object.hasOwn(files, path));
    const active = tabs.includes(last) ? last : (tabs[0] ?? fallback);
    super({ tabs: [...new Set([...tabs, active])], active });
    this.#fallback = fallback;
    this.subscribe((state) => void storage.write(key, [state.active, ...state.tabs].join('\n')));
  }

  open(path: string, reveal?: Reveal): void {
    const { tabs } = this.state;
    this.emit({ tabs: tabs.includes(path) ? tabs : [...tabs, path], active: path, reveal });
  }

  closeTab(path: string): void {
    this.#keep(this.state.tabs.filter((tab) => tab !== path));
  }

  /** Closes the tabs of deleted files. If exactly one file was added, opens it. */
  follow({ files, paths }: FilesState, previous: FilesState): void {
    if (paths === previous.paths) return;
    const added = paths.filter((path) => !(path in previous.files));
    const kept = this.state.tabs.filter((path) => path in files);
    if (kept.length < this.state.tabs.length) this.#keep(kept);
    if (added.length === 1 && added[0]) this.open(added[0]);
  }

  #keep(kept: readonly string[]): void {
    const { tabs, active } = this.state;
    const neighbour = kept[Math.min(tabs.indexOf(active), kept.length - 1)] ?? this.#fallback;
    this.emit({
      tabs: kept.length > 0 ? kept : [neighbour],
      active: kept.includes(active) ? active : neighbour,
    });
  }
}
