import type { Example } from '../../shared/example.ts';
import type { FrameMessage } from '../protocol/messages.ts';
import type { PlaygroundConfig } from './config.ts';
import { createInspectorFeed } from './inspector/inspector-feed.ts';
import { listExports, placeTest } from './inspector/project-files.ts';
import { PartsCubit } from './parts/parts-cubit.ts';
import { AppStorage } from './preview/app-storage.ts';
import { ConsoleCubit } from './preview/console-cubit.ts';
import { PreviewCubit } from './preview/preview-cubit.ts';
import type { Runnable } from './preview/program.ts';
import { TypeChecking } from './editor/typescript/type-checking.ts';
import { applyChanges, type Changes } from '../../shared/changes.ts';
import { FilesCubit } from './files/files-cubit.ts';
import { NoticesCubit } from './files/notices-cubit.ts';
import type { Opening } from './files/opening.ts';
import { TabsCubit } from './files/tabs-cubit.ts';
import { TestsCubit } from './tests/tests-cubit.ts';

/** How many changed files get a tab when a draft or a link is opened. */
const changedTabs = 5;

/**
 * Creates one playground's preview, files, tabs, tests and type checker, and connects them. The
 * preview comes first, so that it can run before the source has arrived. `open` adds the rest.
 */
export class Session {
  readonly notices = new NoticesCubit();
  readonly console = new ConsoleCubit();
  readonly inspector = createInspectorFeed({
    post: (command) =>
      this.preview.sendToInspector(
        command.type === 'writeTest'
          ? { ...command, exports: listExports(this.files.state.files) }
          : command,
      ),
    addFile: (test) => {
      const added = Object.entries(placeTest(this.files.state.files, test));
      for (const [path, code] of added.toReversed()) this.files.write(path, code);
      this.reveal(added[0]![0]);
    },
  });
  readonly parts = new PartsCubit((message) => this.preview.post(message));
  readonly preview: PreviewCubit;
  readonly storage: AppStorage;
  example!: Example;
  files!: FilesCubit;
  tabs!: TabsCubit;
  tests!: TestsCubit;
  typescript!: TypeChecking;
  readonly #ended = new AbortController();
  #warnedOfStorage = false;

  constructor(
    readonly config: PlaygroundConfig,
    example: Runnable,
    /** The changes of a share link. Its code gets a draft and a storage of its own. */
    readonly link?: Changes,
  ) {
    const storage = (this.storage = new AppStorage(link ? undefined : example.id));
    const onOutput = (message: FrameMessage): void => this.#route(message);
    this.preview = new PreviewCubit({ config, example, storage, onOutput }, this.#ended.signal);
  }

  open({ version: { example, draftId, base }, notices }: Opening): void {
    const { config, link } = this;
    this.example = example;
    for (const notice of notices) this.notices.show(notice);
    const { signal } = this.#ended;
    const { entry } = example;
    const origin = { id: draftId, base, entry, files: applyChanges(example.files, link ?? {}) };
    this.files = new FilesCubit(origin, this.notices, signal);
    const { files, edited } = this.files.state;

    // The page's choice of tabs names today's files.
    const open = example.release ? example.open : (config.open ?? example.open);
    const changed = [...new Set([...Object.keys(link ?? {}), ...edited])].slice(0, changedTabs);
    const tabs = link ? [...changed, ...open] : [...open, ...changed];
    // Two playgrounds of one example, on one page or on two, show different files.
    const place = [location.pathname, draftId, base, ...open].join();
    this.tabs = new TabsCubit(place, tabs, this.files.state, entry);

    this.preview.open(example, files);
    this.tests = new TestsCubit(config, example, files, signal);
    this.typescript = new TypeChecking(example.packages, files, signal);
    this.files.subscribe((state, previous) => {
      if (state.files === previous.files) return;
      this.typescript.setFiles(state.files);
      this.tabs.follow(state, previous);
      this.preview.update(state.files);
      this.tests.update(state.files);
    });
  }

  get isEnded(): boolean {
    return this.#ended.signal.aborted;
  }

  /** Opens a file with the caret in it. Does nothing if there is no such file. */
  reveal(path: string, line?: number): void {
    if (Object.hasOwn(this.files.state.files, path)) this.tabs.open(path, { line });
  }

  clearStoredData(): void {
    const entries = this.storage.entries();
    this.storage.clear();
    this.preview.restart();
    const run = (): void => {
      this.notices.dismiss('undo');
      this.storage.apply(entries);
      this.preview.restart();
    };
    const text = 'The preview’s stored data was cleared.';
    this.notices.show({ topic: 'undo', text, actions: [{ label: 'Undo', run }] });
  }

  end(): void {
    this.#ended.abort();
  }

  #route(message: FrameMessage): void {
    switch (message.type) {
      case 'started':
        if (!message.keepConsole) {
          this.console.clear();
          this.notices.dismiss('flood');
        }
        this.parts.show();
        return this.inspector.reset();
      case 'console':
        if (message.clear) this.console.clear();
        if (message.dropped > 0 && this.console.state.dropped === 0) this.#warnOfFlood();
        return this.console.add(message.lines, message.dropped);
      case 'parts':
        return this.parts.receive(message);
      case 'inspector':
        return this.inspector.receive(message.batch);
      case 'storage':
        if (!this.storage.apply(message.changes)) this.#warnOfStorage();
    }
  }

  #warnOfFlood(): void {
    const text = 'The code logs more than the console can show, so some lines are left out.';
    this.notices.show({ topic: 'flood', text, warning: true });
  }

  #warnOfStorage(): void {
    if (this.#warnedOfStorage) return;
    this.#warnedOfStorage = true;
    const text =
      'What the preview stores will not survive a reload: this browser’s storage is full or blocked.';
    this.notices.show({ topic: 'data', text, warning: true });
  }
}
