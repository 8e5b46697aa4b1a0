import type { ChecksModule } from '~/shared/exercise.ts';
import type { CheckReport, CheckResult, PlaygroundHandle, Problem } from '~/playground/handle.ts';
import { fileName } from '~/shared/paths.ts';
import { part } from './parts.ts';

const changedSince = 'The code has changed. Check it again.';
const notSaved = ' This browser’s storage is full or blocked, so it will not be remembered.';

function element(tag: string, text: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function row({ name, passed, message }: CheckResult): HTMLElement {
  const item = element('li', '', passed ? 'ex-passed' : 'ex-failed');
  item.append(element('span', passed ? 'Passed: ' : 'Failed: ', 'sr-only'), element('b', name));
  if (message) item.append(element('p', message));
  return item;
}

/** Runs an exercise's checks against the reader's code, and shows what they found. */
export class Checker {
  readonly #root: HTMLElement;
  readonly #playground: PlaygroundHandle;
  readonly #checks: ChecksModule;

  constructor(root: HTMLElement, playground: PlaygroundHandle, checks: ChecksModule) {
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
    const report = await this.#playground.runChecks(this.#checks);

    // A dialog that a check opens in the preview takes the focus with it.
    if (document.activeElement instanceof HTMLIFrameElement && focused instanceof HTMLElement) {
      focused.focus({ preventScroll: true });
    }
    this.#show(report, onPass);
    if (files !== this.#playground.files()) this.#announce('changed', changedSince);
  }

  #show({ results, problem }: CheckReport, onPass: () => boolean): void {
    const list = part(this.#root, 'results');
    const rows = problem ? [this.#problemRow(problem)] : results.map(row);
    list.replaceChildren(...rows);

    const passes = results.filter(({ passed }) => passed).length;
    if (problem) this.#announce('failed', 'The checks could not run.');
    else if (passes < results.length || passes === 0) {
      this.#announce('failed', `Not yet: ${passes} of ${results.length} checks pass.`);
    } else this.#announce('passed', `All ${passes} checks pass.${onPass() ? '' : notSaved}`);
  }

  #problemRow({ message, file, line }: Problem): HTMLElement {
    const item = row({ name: 'The code runs', passed: false, message });
    if (file && Object.hasOwn(this.#playground.files(), file)) {
      const place = element('button', fileName(file) + (line ? `, line ${line}` : ''), 'ex-link');
      place.addEventListener('click', () => this.#playground.openFile(file, line));
      item.append(place);
    }
    return item;
  }

  #announce(verdict: 'checking' | 'passed' | 'failed' | 'changed', words: string): void {
    this.#root.dataset.verdict = verdict;
    part(this.#root, 'verdict').textContent = words;
  }
}
