import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Example, Files } from '../../shared/example.ts';
import type { PlaygroundConfig } from './config.ts';
import { exampleVersion } from '../../shared/changes.ts';
import { Drafts } from './files/draft.ts';
import { linkFor } from './files/link-address.ts';
import type { PlaygroundHandle } from '../handle.ts';
import { openSession } from './open-session.ts';
import type { Session } from './session.ts';
import { Failure } from './ui/Failure.tsx';
import { Workbench } from './ui/Workbench.tsx';

/** Previews further than this from the screen are released. */
const nearMargin = '1500px';

/** Replaces a playground's static HTML with the real thing. */
export async function mount(
  root: HTMLElement,
  config: PlaygroundConfig,
  example: Example,
): Promise<PlaygroundHandle> {
  const reactRoot = createRoot(root.querySelector('.pg-mount') as HTMLElement, {
    onUncaughtError: showFailure,
  });
  const listeners = new Set<(files: Files) => void>();
  let session: Session;
  let link: string | undefined;
  let opened = 0;

  const nearness = new IntersectionObserver(
    (entries) => session.preview.setNear(entries.at(-1)?.isIntersecting ?? false),
    { rootMargin: nearMargin },
  );

  async function followAddress(): Promise<void> {
    link = linkFor(example.id);
    const turn = ++opened;
    const next = await openSession(config, example, leaveLink);
    if (turn < opened && session) return next.end();
    session?.end();
    session = next;

    root.dataset.status = next.preview.state.status;
    next.preview.subscribe(({ status }) => (root.dataset.status = status));
    next.files.subscribe(({ files }) => listeners.forEach((listener) => listener(files)));
    flushSync(() => reactRoot.render(<Workbench key={turn} session={next} />));
    // Observing anew makes it report at once.
    nearness.unobserve(root);
    nearness.observe(root);
  }

  function showFailure(error: unknown): void {
    console.error(error);
    nearness.unobserve(root);
    session.end();
    root.dataset.status = 'error';
    reactRoot.render(<Failure onRetry={() => void followAddress()} />);
  }

  function leaveLink(): void {
    history.pushState(null, '', location.pathname + location.search);
    void followAddress();
  }

  await followAddress();
  addEventListener('hashchange', () => {
    // A jump to a heading of the page does not close a link's code.
    const isHeading = location.hash !== '' && linkFor(example.id) === undefined;
    if (!isHeading && linkFor(example.id) !== link) void followAddress();
  });

  return {
    example,
    drafts: (name) => new Drafts(`${example.id}+${name}`, exampleVersion(example.files)),
    files: () => session.files.state.files,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    replaceFiles: (files, notice) => session.files.replace(files, notice),
    openFile: (path, line) => session.reveal(path, line),
    runChecks: (checks) => session.preview.runChecks(checks),
    typeErrors: () => session.typescript.typeErrors(),
  };
}
