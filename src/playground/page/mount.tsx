import { flushSync } from 'react-dom';
import { hydrateRoot, type Root } from 'react-dom/client';
import type { Session } from './session.ts';
import { Failure } from './ui/Failure.tsx';
import { Workbench } from './ui/Workbench.tsx';

export interface EditorRoot {
  /** Replaces the session that is shown. */
  show(session: Session): void;
}

interface Listener {
  /** The editor's own code has thrown. */
  onCrash(): void;
  onRetry(): void;
}

/** Removes all of the static HTML but the preview's frame and the elements around it. */
function keepOnlyFrame(container: Element): void {
  let node = container.querySelector('.pg-frame');
  for (; node?.parentElement && node !== container; node = node.parentElement) {
    for (const sibling of [...node.parentElement.childNodes])
      if (sibling !== node) sibling.remove();
  }
}

/**
 * Renders the editor around a preview that is already running. An iframe reloads when it is moved,
 * so React hydrates the elements that hold it, and then renders the rest.
 */
export function mount(root: HTMLElement, first: Session, listener: Listener): EditorRoot {
  const container = root.querySelector('.pg-mount') as HTMLElement;
  let key = 0;
  keepOnlyFrame(container);
  let reactRoot: Root;
  flushSync(() => {
    reactRoot = hydrateRoot(container, <Workbench key={key} session={first} />, {
      onUncaughtError(error) {
        console.error(error);
        listener.onCrash();
        reactRoot.render(<Failure onRetry={listener.onRetry} />);
      },
    });
  });
  return {
    show: (session) =>
      flushSync(() => reactRoot.render(<Workbench key={++key} session={session} />)),
  };
}
