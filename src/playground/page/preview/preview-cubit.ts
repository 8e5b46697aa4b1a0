import { Cubit } from '@de-comp/runtime';
import type { Files } from '../../../shared/example.ts';
import type { ReplyMode, RequestCommand } from '../../protocol/inspector-command.ts';
import { limits } from '../../protocol/limits.ts';
import type {
  CheckReport,
  ChecksModule,
  FrameMessage,
  PageMessage,
  Problem,
} from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import type { AppStorage } from './app-storage.ts';
import { ErrorDelay } from './error-delay.ts';
import { hungProcessExitMs, PreviewFrame, type CloseReason } from './frame.ts';
import {
  editsFingerprint,
  freezeMarks,
  frozeLastTime,
  programOf,
  type Runnable,
} from './program.ts';
import { RunScheduler } from './run-scheduler.ts';

export interface PreviewState {
  status: 'idle' | 'running' | 'ready' | 'error';
  /** It stays while the next run is under way, so that it does not blink at every key. */
  problem?: Problem;
}

interface PreviewOptions {
  config: PlaygroundConfig;
  example: Runnable;
  storage: AppStorage;
  /** Gets the frame's messages that are not about the run's status. */
  onOutput(message: FrameMessage): void;
}

/** Why the preview is not running, as the reader is told. */
const stopMessages = {
  hung: 'The preview stopped answering, so it was closed. Look for code that never ends.',
  flooded: 'The preview sent the page too many messages, so it was closed.',
  navigated: 'The code tried to leave or reload the preview, so it was closed.',
  offline: 'The preview could not be downloaded. Check your connection, then restart.',
  frozeLastTime: 'This code did not finish last time, so it was not run. Edit it, or run it again.',
  restarted: 'The preview was restarted.',
} as const;

/** A run that has taken this long when the page is left counts as frozen. */
const slowRunMs = 2500;

/** Decides when there is a frame and what runs in it. */
export class PreviewCubit extends Cubit<PreviewState> {
  readonly #options: PreviewOptions;
  /** Who waits for each run of an exercise's checks, by its id. */
  readonly #checks = new Map<number, (report: CheckReport) => void>();
  readonly #scheduler = new RunScheduler(() => this.#run());
  readonly #errors = new ErrorDelay({
    onProblem: (problem) => this.emit({ status: 'error', problem }),
    onConsole: (message) => this.#options.onOutput(message),
  });
  #example: Runnable;
  #files: Files;
  #container: HTMLElement | null = null;
  #frame: PreviewFrame | undefined;
  #isNearScreen = false;
  /** After a freeze, only an edit or a restart runs code again. */
  #isHalted = false;
  #allowsLongWork = false;
  #lastId = 0;
  #unansweredRuns = 0;
  #pendingRun: { id: number; startedAt: number } | undefined;

  /** What the reader chose in the Requests tab. Each later run starts with it, but no check does. */
  #replyMode: ReplyMode | undefined;

  constructor(options: PreviewOptions, signal: AbortSignal) {
    super({ status: 'running' });
    this.#options = options;
    this.#example = options.example;
    this.#files = options.example.files;

    options.storage.watch((change) => this.post({ type: 'storage', changes: [change] }), signal);
    addEventListener('pagehide', () => this.#clearFreezeMarkIfResponsive(), { signal });
    signal.addEventListener('abort', () => this.#closeFrame());
  }

  /** Gives the example's source and the reader's files. An unedited example may be running already. */
  open(example: Runnable, files: Files): void {
    this.#example = example;
    this.#files = files;
    if (frozeLastTime(example, files)) this.#halt(stopMessages.frozeLastTime);
  }

  /** Gives the element that holds the frame. */
  attach(container: HTMLElement | null): void {
    this.#container = container;
  }

  /** A preview far from the screen gives up its frame, and gets a new one on the way back. */
  setNearScreen(isNear: boolean): void {
    this.#isNearScreen = isNear;
    if (isNear && !this.#frame && !this.#isHalted) this.#run();
    else if (!isNear && this.#checks.size === 0) {
      this.#closeFrame();
      if (!this.#isHalted) this.emit({ status: 'idle' });
    }
  }

  update(files: Files): void {
    this.#files = files;
    this.#isHalted = this.#allowsLongWork = false;
    if (!this.#isNearScreen) return;
    this.#pendingRun = undefined;
    this.emit({ ...this.state, status: 'running' });
    this.#errors.recordEdit();
    this.#scheduler.schedule(this.#frame ? undefined : hungProcessExitMs);
  }

  /** Runs the code in a new frame. `allowLongWork` raises the time limit until the next edit. */
  restart({ allowLongWork = this.#allowsLongWork } = {}): void {
    this.#allowsLongWork = allowLongWork;
    const wasStuck = this.#frame?.isStuck;
    if (wasStuck) PreviewFrame.closeAll();
    this.#restartAfter(wasStuck ? hungProcessExitMs : 0);
  }

  async runChecks(checks: ChecksModule): Promise<CheckReport> {
    const id = ++this.#lastId;
    this.#isHalted = false;
    this.#pendingRun = undefined;
    this.#scheduler.cancel();
    this.#errors.cancel();
    this.emit({ status: 'running' });
    const program = programOf(this.#example, this.#files);
    const frame = this.#openFrame();
    // A check's queries can be slow, and the reader has asked for this run and waits for it.
    frame.post({ type: 'time-limit', ms: limits.longBusyMs });
    frame.post({ type: 'check', id, program, checks });
    const { results, problem } = await new Promise<CheckReport>((end) => this.#checks.set(id, end));
    this.#checks.delete(id);
    if (this.#frame && this.#isNearScreen) this.#run();
    else if (this.#frame) this.setNearScreen(false);
    return { results, problem };
  }

  sendToInspector(command: RequestCommand): void {
    if (command.type === 'setMode') this.#replyMode = command.mode;
    this.#frame?.post({ type: 'inspector', command });
  }

  post(message: PageMessage): void {
    this.#frame?.post(message);
  }

  dismissProblem(): void {
    this.emit({ status: this.state.status });
  }

  #edits(): string | null {
    return editsFingerprint(this.#example, this.#files);
  }

  #run(): void {
    this.#scheduler.cancel();
    const edits = this.#edits();
    freezeMarks.write(this.#example.id, edits);
    const id = ++this.#lastId;
    this.#unansweredRuns++;
    this.#pendingRun = { id, startedAt: performance.now() };
    const frame = this.#openFrame();
    // The site's own code has no endless loop, however slow the device is.
    const isTrusted = edits === null || this.#allowsLongWork;
    frame.post({ type: 'time-limit', ms: isTrusted ? limits.longBusyMs : limits.busyMs });
    const program = { ...programOf(this.#example, this.#files), replyMode: this.#replyMode };
    frame.post({ type: 'run', id, program });
    this.emit({ ...this.state, status: 'running' });
  }

  #openFrame(): PreviewFrame {
    if (this.#frame) return this.#frame;
    if (!this.#container) throw new Error('The preview has no element to put its frame in.');
    this.#frame = new PreviewFrame(this.#container, 'Preview', this.#options.config, {
      onMessage: (message) => this.#receive(message),
      onClosed: (reason) => this.#onClosed(reason),
    });
    this.#frame.post({ type: 'storage', changes: this.#options.storage.entries() });
    return this.#frame;
  }

  #receive(message: FrameMessage): void {
    switch (message.type) {
      case 'finished':
        return this.#onFinished(message.id, message.problem);
      case 'problem': {
        const { status, problem } = this.state;
        const isFirst = status !== 'running' && !problem;
        if (isFirst || message.problem.kind === 'runaway') this.#report(message.problem);
        return;
      }
      case 'checked':
        return this.#checks.get(message.id)?.(message);
      case 'search':
        // Only while the reader is in the preview, since its code can send this at any time.
        if (this.#container?.contains(document.activeElement)) {
          document.querySelector<HTMLElement>('site-search [data-open-search]')?.click();
        }
        return;
      case 'console':
        return this.#errors.addConsole(message);
      case 'started':
        if (!message.keepConsole) this.#errors.discardErrors();
    }
    this.#options.onOutput(message);
  }

  #onFinished(id: number, problem: Problem | undefined): void {
    this.#unansweredRuns = 0;
    if (id !== this.#pendingRun?.id) return this.#errors.discardErrors();
    this.#scheduler.recordRun(performance.now() - this.#pendingRun.startedAt);
    this.#pendingRun = undefined;
    this.#isHalted = false;
    if (problem) this.#report(problem);
    else this.emit({ status: 'ready' });
  }

  #report(problem: Problem): void {
    if (problem.kind !== 'runaway') return this.#errors.addProblem(problem);
    // Shown at once, because it explains why the page stood still.
    this.#isHalted = true;
    this.#scheduler.recordEndlessLoop();
    this.#errors.flush();
    this.emit({ status: 'error', problem });
  }

  #onClosed(reason: CloseReason): void {
    // The site's own code did not cause a hang, and nor did an edit made after it began.
    const isOtherCodeAtFault = this.#edits() === null || this.#unansweredRuns > 1;
    this.#halt(stopMessages[reason]);
    if (reason === 'hung' && isOtherCodeAtFault) this.#restartAfter(hungProcessExitMs);
  }

  #restartAfter(delayMs: number): void {
    this.#closeFrame();
    this.#isHalted = false;
    this.emit({ status: 'running' });
    this.#scheduler.schedule(delayMs);
  }

  #halt(message: string): void {
    this.#isHalted = true;
    this.#closeFrame(message);
    this.emit({ status: 'error', problem: { kind: 'stopped', message } });
  }

  #closeFrame(message: string = stopMessages.restarted): void {
    this.#clearFreezeMarkIfResponsive();
    this.#scheduler.cancel();
    this.#errors.cancel();
    this.#frame?.remove();
    this.#frame = this.#pendingRun = undefined;
    this.#unansweredRuns = 0;
    this.#checks.forEach((end) => end({ results: [], problem: { kind: 'stopped', message } }));
  }

  #clearFreezeMarkIfResponsive(): void {
    const isSlow = this.#pendingRun && performance.now() - this.#pendingRun.startedAt > slowRunMs;
    const isResponsive = this.#frame && !this.#frame.isStuck && !this.#isHalted && !isSlow;
    if (isResponsive) freezeMarks.write(this.#example.id, null);
  }
}
