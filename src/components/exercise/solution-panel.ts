import type { PlaygroundHandle } from '~/playground/handle.ts';
import { applyChanges, type Changes } from '~/shared/changes.ts';
import { diffHtml } from './diff-html.ts';
import { part } from './parts.ts';

/** Compares the reader's code with the solution. Using the solution saves their attempt first. */
export class SolutionPanel {
  readonly #root: HTMLElement;
  readonly #playground: PlaygroundHandle;
  readonly #solutionChanges: () => Changes;

  constructor(root: HTMLElement, playground: PlaygroundHandle, solutionChanges: () => Changes) {
    this.#root = root;
    this.#playground = playground;
    this.#solutionChanges = solutionChanges;

    part(root, 'use').addEventListener('click', () =>
      this.#use(solutionChanges(), 'The solution is in the editor.', 'solution'),
    );
    part(root, 'restore').addEventListener('click', () => {
      const attempt = playground.attempt();
      if (attempt) this.#use(attempt, 'Your attempt is back.', 'restore');
    });
    playground.subscribe(() => part(root, 'solution').hasAttribute('open') && this.show());
  }

  show(): void {
    const solution = applyChanges(this.#playground.example.files, this.#solutionChanges());
    const html = diffHtml(this.#playground.files(), solution);
    part(this.#root, 'diff').innerHTML = html;
    part(this.#root, 'comparison').textContent = html
      ? 'From your code to one solution. Yours may differ and still be right.'
      : 'Your code is the same as this solution.';
    part(this.#root, 'use').hidden = false;
    part(this.#root, 'restore').hidden = !this.#playground.attempt();
  }

  #use(changes: Changes, notice: string, by: 'solution' | 'restore'): void {
    const files = applyChanges(this.#playground.example.files, changes);
    this.#playground.replaceFiles(files, notice, by);
  }
}
