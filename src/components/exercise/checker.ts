import type { ChecksModule } from '~/shared/exercise.ts';
import type { CheckReport, CheckResult, PlaygroundHandle } from '~/playground/handle.ts';
import { fileName } from '~/shared/paths.ts';
import { part } from './parts.ts';

const maxTypeErrorsShown = 3;
const changedSince = 'The code has changed. Check it again.';
const notSaved = ' This browser’s storage is full or blocked, so it will not be remembered.';

function element(tag: string, text: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Runs an exercise's checks against the reader's code, and shows what they found. */
export class Checker {
  readonly #root: HTMLElement;
  readonly #playground: PlaygroundHandle;
  readonly #checks: () => ChecksModule;

  constructor(root: HTMLElement, playground: PlaygroundHandle, checks: () => ChecksModule) {
    this.#root = root;
    this.#playground = playground;
    this.#checks = checks;
    playground.subscribe(() => {
      const { verdict } = root.dataset;
      if (verdict === 'passed' || verdict === 'failed') this.#announce('changed', changedSince);
    });
  }

  /** `onPass` records the success, and says whether the record will last. */
  async check(onPass: () => boolean): Promise<void> {
    if (this.#root.dataset.verdict === 'checking') return;
    this.#announce('checking', 'Checking…');
    const files = this.#playground.files();
    const focused = document.activeElement;
    const report = await this.#playground.runChecks(this.#checks());

    // A dialog that a check opens in the preview takes the focus with it.
    if (document.activeElement instanceof HTMLIFrameElement && focused instanceof HTMLElement) {
      focused.focus({ preventScroll: true });
    }
    const failure = this.#showReport(report) ?? (await this.#checkTypes());

    // The checks and the type checker may have seen different code, so nothing is recorded.
    if (files !== this.#playground.files()) this.#announce('changed', changedSince);
    else if (failure) this.#announce('failed', failure);
    else {
      const warning = onPass() ? '' : notSaved;
      this.#announce('passed', `All ${report.results.length} checks pass.${warning}`);
    }
  }

  /** Lists the results. Returns the verdict if they fail the exercise. */
  #showReport({ results, problem }: CheckReport): string | undefined {
    const shown = problem ? [{ name: 'The code runs', passed: false, ...problem }] : results;
    part(this.#root, 'results').replaceChildren(...shown.map((result) => this.#row(result)));

    if (problem) return 'The checks could not run.';
    const passes = results.filter(({ passed }) => passed).length;
    const allPass = passes > 0 && passes === results.length;
    return allPass ? undefined : `Not yet: ${passes} of ${results.length} checks pass.`;
  }

  /** Lists the first type errors. Returns the verdict if there are any, or if it cannot tell. */
  async #checkTypes(): Promise<string | undefined> {
    this.#announce('checking', 'Checking types…');
    const errors = await this.#playground.typeErrors().catch(() => undefined);
    if (!errors) return 'The checks pass, but TypeScript could not be loaded. Try again.';
    if (errors.length === 0) return undefined;

    const rows = errors
      .slice(0, maxTypeErrorsShown)
      .map(({ path, ...error }) =>
        this.#row({ ...error, name: 'Type error', passed: false, file: path }),
      );
    part(this.#root, 'results').prepend(...rows);
    const count = errors.length === 1 ? 'a type error' : `${errors.length} type errors`;
    return `Not yet: the code has ${count}.`;
  }

  #row({ name, passed, message, file, line }: CheckResult): HTMLElement {
    const item = element('li', '', passed ? 'ex-passed' : 'ex-failed');
    item.append(element('span', passed ? 'Passed: ' : 'Failed: ', 'sr-only'), element('b', name));
    if (message) item.append(element('p', message));
    if (file && Object.hasOwn(this.#playground.files(), file)) {
      const link = element('button', fileName(file) + (line ? `, line ${line}` : ''), 'ex-link');
      link.addEventListener('click', () => this.#playground.openFile(file, line));
      item.append(link);
    }
    return item;
  }

  #announce(verdict: 'checking' | 'passed' | 'failed' | 'changed', words: string): void {
    this.#root.dataset.verdict = verdict;
    part(this.#root, 'verdict').textContent = words;
  }
}
