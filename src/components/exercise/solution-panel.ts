import type { Files } from '~/shared/example.ts';
import type { PlaygroundHandle } from '~/playground/handle.ts';
import { applyChanges, diffFiles, type Changes } from '~/shared/changes.ts';
import { diffHtml } from './diff-html.ts';
import { part } from './parts.ts';

const isEmpty = (changes: object): boolean => Object.keys(changes).length === 0;

/** Compares the reader's code with the solution. Using the solution saves their attempt first. */
export class SolutionPanel {
  readonly #root: HTMLElement;
  readonly #playground: PlaygroundHandle;
  readonly #solutionChanges: () => Changes;
  /** By the starting code, in case the storage refuses them. */
  readonly #attempts = new WeakMap<Files, Files>();

  constructor(root: HTMLElement, playground: PlaygroundHandle, solutionChanges: () => Changes) {
    this.#root = root;
    this.#playground = playground;
    this.#solutionChanges = solutionChanges;

    part(root, 'use').addEventListener('click', () => this.#use());
    part(root, 'restore').addEventListener('click', () => {
      if (this.#attempt) playground.replaceFiles(this.#attempt, 'Your attempt is back.');
    });
    playground.subscribe(() => part(root, 'solution').hasAttribute('open') && this.show());
  }

  get #start(): Files {
    return this.#playground.example.files;
  }

  get #solution(): Files {
    return applyChanges(this.#start, this.#solutionChanges());
  }

  get #attempt(): Files | undefined {
    const stored = this.#playground.drafts('attempt').load();
    const saved = isEmpty(stored) ? undefined : applyChanges(this.#start, stored);
    return this.#attempts.get(this.#start) ?? saved;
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
      this.#attempts.set(this.#start, files);
      // If the storage refuses, the playground says so when it saves its own draft.
      this.#playground.drafts('attempt').save(changes);
    }
    this.#playground.replaceFiles(this.#solution, 'The solution is in the editor.');
  }
}
