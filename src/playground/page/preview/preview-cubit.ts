import { Cubit } from '@de-comp/runtime';
import type { Example, Files } from '../../../shared/example.ts';
import { limits } from '../../protocol/limits.ts';
import type {
  CheckReport,
  ChecksModule,
  FrameMessage,
  Problem,
  Program,
} from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import { diffFiles, fingerprint } from '../../../shared/changes.ts';
import { packagesOf } from '../../../shared/packages.ts';
import type { AppStorage } from './app-storage.ts';
import { PreviewFrame, type Loss } from './frame.ts';
import { FreezeMark } from './freeze-mark.ts';

export interface PreviewState {
  status: 'idle' | 'running' | 'ready' | 'error';
  /** It stays while the next run is under way, so that it does not blink at every key. */
  problem?: Problem;
}

interface Setup {
  config: PlaygroundConfig;
  example: Example;
  files: Files;
  storage: AppStorage;
  /** Gets what the frame says that is not about the run's status. */
  onOutput(message: FrameMessage): void;
}

const lossMessages: Record<Loss, string> = {
  hung: 'The preview stopped answering, so it was closed. Look for code that never ends.',
  flooded: 'The preview sent the page too many messages, so it was closed.',
  navigated: 'The code tried to leave or reload the preview, so it was closed.',
  offline: 'The preview could not be downloaded. Check your connection, then restart.',
};

const heldBack =
  'This code did not finish last time, so it was held back. Edit it, or run it again.';

/** A run that has taken this long when the page is left counts as frozen. */
const slowRunMs = 2500;

/** A frame made any sooner after a hang could land in the hung process before it has ended. */
const processEndMs = 1000;

/** Decides when there is a frame and what runs in it. */
export class PreviewCubit extends Cubit<PreviewState> {
  readonly #setup: Setup;
  readonly #mark: FreezeMark;
  readonly #checks = new Map<number, (report: CheckReport) => void>();
  #files: Files;
  #container: HTMLElement | null = null;
  #frame: PreviewFrame | undefined;
  #isNear = false;
  /** After a freeze, only an edit or a restart runs code again. */
  #isHalted = false;
  #wasEdited = false;
  #lastId = 0;
  #unansweredRuns = 0;
  #pending: { id: number; since: number } | undefined;
  #debounce: ReturnType<typeof setTimeout> | undefined;

  constructor(setup: Setup, signal: AbortSignal) {
    super({ status: 'running' });
    this.#setup = setup;
    this.#files = setup.files;
    this.#mark = new FreezeMark(setup.example.id);
    const code = this.#editedCode();
    if (code !== null && this.#mark.isOn(code)) this.#halt(heldBack);

    setup.storage.watch(
      (change) => this.#frame?.post({ type: 'storage', changes: [change] }),
      signal,
    );
    addEventListener('pagehide', () => this.#clearMarkIfWell(), { signal });
    signal.addEventListener('abort', () => this.#release());
  }

  /** Gives the element that holds the frame. */
  attach(container: HTMLElement | null): void {
    this.#container = container;
  }

  /** A preview far from the screen gives up its frame, and gets a new one on the way back. */
  setNear(isNear: boolean): void {
    this.#isNear = isNear;
    if (isNear && !this.#frame && !this.#isHalted) this.#run();
    else if (!isNear && this.#checks.size === 0) {
      this.#release();
      if (!this.#isHalted) this.emit({ status: 'idle' });
    }
  }

  update(files: Files): void {
    this.#files = files;
    this.#isHalted = false;
    if (!this.#isNear) return;
    this.#pending = undefined;
    this.emit({ ...this.state, status: 'running' });
    clearTimeout(this.#debounce);
    this.#debounce = setTimeout(() => this.#run(), limits.debounceMs);
  }

  /** Runs the code in a new frame. */
  restart(): void {
    const wasStuck = this.#frame?.isStuck;
    if (wasStuck) PreviewFrame.removeAll();
    this.#restartAfter(wasStuck ? processEndMs : 0);
  }

  async runChecks(checks: ChecksModule): Promise<CheckReport> {
    const id = ++this.#lastId;
    this.#isHalted = false;
    this.#pending = undefined;
    clearTimeout(this.#debounce);
    this.emit({ status: 'running' });
    const report = await new Promise<CheckReport>((resolve) => {
      this.#checks.set(id, resolve);
      this.#openFrame().post({ type: 'check', id, program: this.#program(), checks });
    });
    if (this.#frame && this.#isNear) this.#run();
    else if (this.#frame) this.setNear(false);
    return report;
  }

  dismissProblem(): void {
    this.emit({ status: this.state.status });
  }

  #program(): Program {
    const { entry, packages } = this.#setup.example;
    return { files: this.#files, entry, packages: packagesOf(packages, this.#files) };
  }

  /** A name for how the files differ from the site's own, or null if they do not. */
  #editedCode(): string | null {
    const changes = diffFiles(this.#setup.example.files, this.#files);
    return Object.keys(changes).length > 0 ? fingerprint(changes) : null;
  }

  #run(): void {
    clearTimeout(this.#debounce);
    const code = this.#editedCode();
    this.#mark.set(code);
    // React's readable errors nearly double its size, and the site's own code needs none.
    this.#wasEdited ||= code !== null;
    const react = this.#wasEdited ? 'development' : 'production';
    const id = ++this.#lastId;
    this.#unansweredRuns++;
    this.#pending = { id, since: performance.now() };
    this.emit({ ...this.state, status: 'running' });
    this.#openFrame().post({ type: 'run', id, program: this.#program(), react });
  }

  #openFrame(): PreviewFrame {
    if (this.#frame) return this.#frame;
    if (!this.#container) throw new Error('The preview has no element to put its frame in.');
    this.#frame = new PreviewFrame(this.#container, this.#setup.config, {
      onMessage: (message) => this.#receive(message),
      onLost: (loss) => this.#onLost(loss),
    });
    this.#frame.post({ type: 'storage', changes: this.#setup.storage.entries() });
    return this.#frame;
  }

  #receive(message: FrameMessage): void {
    if (message.type === 'finished') {
      this.#unansweredRuns = 0;
      if (message.id !== this.#pending?.id) return;
      this.#pending = undefined;
      this.#report(message.problem);
    } else if (message.type === 'problem') {
      const { status, problem } = this.state;
      const isNews = !problem || message.problem.kind === 'runaway';
      if (status !== 'running' && isNews) this.#report(message.problem);
    } else if (message.type === 'checked') {
      this.#checks.get(message.id)?.({ results: message.results, problem: message.problem });
      this.#checks.delete(message.id);
    } else this.#setup.onOutput(message);
  }

  #report(problem: Problem | undefined): void {
    this.#isHalted = problem?.kind === 'runaway';
    this.emit({ status: problem ? 'error' : 'ready', problem });
  }

  #onLost(loss: Loss): void {
    // The site's own code did not cause a hang, and nor did an edit made after it began.
    const isBlameless = this.#editedCode() === null || this.#unansweredRuns > 1;
    this.#halt(lossMessages[loss]);
    if (loss === 'hung' && isBlameless) this.#restartAfter(processEndMs);
  }

  #restartAfter(delayMs: number): void {
    this.#release();
    this.#isHalted = false;
    this.emit({ status: 'running' });
    this.#debounce = setTimeout(() => this.#run(), delayMs);
  }

  #halt(message: string): void {
    const problem: Problem = { kind: 'stopped', message };
    this.#isHalted = true;
    this.#release(problem);
    this.emit({ status: 'error', problem });
  }

  #release(problem: Problem = { kind: 'stopped', message: 'The preview was restarted.' }): void {
    this.#clearMarkIfWell();
    clearTimeout(this.#debounce);
    this.#frame?.remove();
    this.#frame = this.#pending = undefined;
    this.#unansweredRuns = 0;
    this.#checks.forEach((resolve) => resolve({ results: [], problem }));
    this.#checks.clear();
  }

  #clearMarkIfWell(): void {
    const isSlow = this.#pending && performance.now() - this.#pending.since > slowRunMs;
    if (this.#frame && !this.#frame.isStuck && !this.#isHalted && !isSlow) this.#mark.set(null);
  }
}
