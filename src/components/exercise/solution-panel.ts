import type { Files } from '~/shared/example.ts';
import type { Drafts, PlaygroundHandle } from '~/playground/handle.ts';
import { applyChanges, diffFiles } from '~/shared/changes.ts';
import { diffHtml } from './diff-html.ts';
import { part } from './parts.ts';

const isEmpty = (changes: object): boolean => Object.keys(changes).length === 0;

/** Compares the reader's code with the solution. Using the solution saves their attempt first. */
export class SolutionPanel {
  readonly #root: HTMLElement;
  readonly #playground: PlaygroundHandle;
  readonly #start: Files;
  readonly #solution: Files;
  readonly #savedAttempt: Drafts;
  #attempt: Files | undefined;

  constructor(root: HTMLElement, playground: PlaygroundHandle, solution: Files) {
    this.#root = root;
    this.#playground = playground;
    this.#start = playground.example.files;
    this.#solution = solution;
    this.#savedAttempt = playground.drafts('attempt');
    const stored = this.#savedAttempt.load();
    if (!isEmpty(stored)) this.#attempt = applyChanges(this.#start, stored);

    part(root, 'use').addEventListener('click', () => this.#use());
    part(root, 'restore').addEventListener('click', () => {
      if (this.#attempt) playground.replaceFiles(this.#attempt, 'Your attempt is back.');
    });
    playground.subscribe(() => part(root, 'solution').hasAttribute('open') && this.show());
  }

  show(): void {
    const html = diffHtml(this.#playground.files(), this.#solution);
    part(this.#root, 'diff').innerHTML = html;
    part(this.#root, 'comparison').textContent = html
      ? 'From your code to one solution. Yours may differ and still be right.'
      : 'Your code is the same as this solution.';
    part(this.#root, 'use').hidden = false;
    part(this.#root, 'restore').hidden = !this.#attempt;
  }

  #use(): void {
    const files = this.#playground.files();
    if (isEmpty(diffFiles(files, this.#solution))) return;
    const changes = diffFiles(this.#start, files);
    if (!isEmpty(changes)) {
      this.#attempt = files;
      // If the storage refuses, the playground says so when it saves its own draft.
      this.#savedAttempt.save(changes);
    }
    this.#playground.replaceFiles(this.#solution, 'The solution is in the editor.');
  }
}
