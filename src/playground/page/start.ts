// Runs the preview first, and adds the editor when it arrives. So nothing that this file imports
// statically may import React or CodeMirror.
import type { Example, Files } from '../../shared/example.ts';
import type { PlaygroundHandle } from '../handle.ts';
import type { PlaygroundConfig } from './config.ts';
import { hasOtherCode, linkFor } from './files/link-address.ts';
import { findOpening } from './files/opening.ts';
import type { EditorRoot, mount } from './mount.tsx';
import { Session } from './session.ts';

/** Previews further than this from the screen give up their frames. */
const nearMargin = '1500px';

/** Brings a playground's static HTML to life. Resolves once the editor is there too. */
export async function start(
  root: HTMLElement,
  config: PlaygroundConfig,
  source: Promise<Example>,
  editorModule: Promise<{ mount: typeof mount }>,
): Promise<PlaygroundHandle> {
  const listeners = new Set<(files: Files) => void>();
  let editor: EditorRoot | undefined = undefined;
  let session: Session;
  let link: string | undefined;
  let latestOpening = 0;

  const nearScreen = new IntersectionObserver(
    (entries) => session.preview.setNearScreen(entries.at(-1)?.isIntersecting ?? false),
    { rootMargin: nearMargin },
  );

  function showStatus(): void {
    if (session.isEnded) return;
    const { status } = session.preview.state;
    // Until the editor is there, `error` would mean that it could not be downloaded.
    root.dataset.status = status === 'error' && !editor ? 'running' : status;
  }

  function startPreview(next: Session): void {
    session = next;
    next.preview.subscribe(showStatus);
    if (!editor) next.preview.attach(root.querySelector('.pg-frame'));
    // Observing anew makes it report at once.
    nearScreen.unobserve(root);
    nearScreen.observe(root);
  }

  /** With `keepsPreview`, the session whose preview is already running gets the files. */
  async function followAddress(base?: string, keepsPreview = false): Promise<void> {
    link = linkFor(config.id);
    const opening = ++latestOpening;
    // First, or the next session would mistake the same code, still running, for code that froze.
    if (!keepsPreview) session?.end();
    const navigation = { leaveLink, reopen: followAddress };
    const found = await findOpening(config, await source, navigation, base);
    if (opening < latestOpening) return;
    if (!keepsPreview) startPreview(new Session(config, found.version.example, found.version.link));

    session.open(found);
    const { files } = session;
    const announce = (): void => listeners.forEach((listener) => listener(files.state.files));
    files.subscribe(announce);
    announce();
    editor?.show(session);
    showStatus();
  }

  function endWithError(): void {
    nearScreen.unobserve(root);
    session?.end();
    root.dataset.status = 'error';
  }

  function leaveLink(): void {
    history.pushState(null, '', location.pathname + location.search);
    void followAddress();
  }

  function onHashChange(): void {
    // A jump to a heading of the page does not close a link's code.
    const isHeading = location.hash !== '' && linkFor(config.id) === undefined;
    if (!isHeading && linkFor(config.id) !== link) void followAddress();
  }

  function fail(error: unknown): never {
    endWithError();
    throw error;
  }

  const { id, compiledEntry: entry } = config;
  if (entry) startPreview(new Session(config, { id, entry, files: {}, packages: [] }));
  await source.catch(fail);
  // Another tab may have saved a draft in the meantime.
  await followAddress(undefined, entry !== undefined && !hasOtherCode(id));
  const loaded = await editorModule.catch(fail);
  editor = loaded.mount(root, session!, { onCrash: endWithError, onRetry: () => followAddress() });
  showStatus();
  addEventListener('hashchange', onHashChange);
  onHashChange();

  return {
    get example() {
      return session.example;
    },
    attempt: () => session.files.earlier.attempt(),
    files: () => session.files.state.files,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    replaceFiles: (files, notice, by) => session.files.replace(files, notice, by),
    openFile: (path, line) => session.reveal(path, line),
    openFromText: async (reference) =>
      (await import('./open-from-text.ts')).openFromText(session, reference),
    runChecks: (checks) => session.preview.runChecks(checks),
    typeErrors: () => session.typescript.typeErrors(),
  };
}
