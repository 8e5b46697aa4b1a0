// Every page with an exercise loads this file at once, so it stays small and imports the rest late.
import type { OpenExercise } from './open-exercise.ts';
import { part } from './parts.ts';
import { Progress } from './progress.ts';

const progress = new Progress();

const offline = 'The exercise could not be downloaded. Try again, or reload the page.';

function showProgress(): void {
  for (const element of document.querySelectorAll<HTMLElement>('[data-progress]')) {
    element.toggleAttribute('data-passed', progress.hasPassed(element.dataset.progress ?? ''));
  }
  // A passed step links to the first one that is not.
  const resume = document.querySelector<HTMLAnchorElement>('a[data-resume]');
  const next = document.querySelector<HTMLAnchorElement>('a[data-progress]:not([data-passed])');
  if (!resume) return;
  resume.hidden = !next || !resume.closest('[data-passed]');
  resume.href = next?.href ?? '';
  resume.textContent = `Continue with ${next?.title}`;
}

function addListeners(root: HTMLElement): void {
  let opening: Promise<OpenExercise> | undefined;

  async function withExercise(
    status: string,
    act: (exercise: OpenExercise) => void,
  ): Promise<void> {
    opening ??= import('./open-exercise.ts').then(({ openExercise }) => openExercise(root));
    try {
      act(await opening);
    } catch (error) {
      opening = undefined;
      part(root, status).textContent = offline;
      console.warn(offline, error);
    }
  }

  function check(): void {
    part(root, 'verdict').textContent = 'Checking…';
    void withExercise('verdict', ({ checker }) =>
      checker.check(() => {
        const isSaved = progress.pass(root.dataset.exercise ?? '');
        showProgress();
        return isSaved;
      }),
    );
  }

  part(root, 'check').addEventListener('click', check);
  root.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      // On a link, these keys open a new tab.
      if (event.target instanceof HTMLAnchorElement) return;
      event.preventDefault();
      event.stopPropagation();
      check();
    },
    // Before the editor, which would add a line.
    { capture: true },
  );
  const hint = part(root, 'hint');
  hint.addEventListener('toggle', ({ newState }) => {
    if (newState === 'open') hint.scrollIntoView({ block: 'nearest' });
  });
  part(root, 'solution').addEventListener('toggle', ({ newState }) => {
    if (newState === 'open') void withExercise('comparison', ({ solution }) => solution.show());
  });
}

export function watchExercises(): void {
  document.querySelectorAll<HTMLElement>('[data-exercise]').forEach(addListeners);
  showProgress();
  progress.watch(showProgress);
  // Back may bring the page out of the browser's cache, where it got no storage events.
  addEventListener('pageshow', showProgress);
}
