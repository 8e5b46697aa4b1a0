import type * as ReactDomClient from 'react-dom/client';
import type { RunScope } from './run-scope.ts';

export interface RootListener {
  /** The root has been unmounted. */
  onUncaughtError(error: unknown, componentStack?: string): void;
  /** React rendered once more, and that worked. */
  onRecoverableError(error: unknown): void;
}

/** The React roots that one run creates, so that they can be unmounted when it ends. */
export class ReactRoots {
  readonly #scope: RunScope;
  readonly #options: ReactDomClient.RootOptions;
  readonly #roots: ReactDomClient.Root[] = [];

  constructor(scope: RunScope, listener: RootListener) {
    this.#scope = scope;
    this.#options = {
      onUncaughtError: (error, info) => listener.onUncaughtError(error, info.componentStack),
      onRecoverableError: (error) => listener.onRecoverableError(error),
    };
  }

  /** `react-dom/client`, as the reader's code gets it. */
  wrap(client: typeof ReactDomClient): typeof ReactDomClient {
    return {
      ...client,
      createRoot: (container, options) =>
        this.#keep(() => client.createRoot(container, { ...this.#options, ...options })),
      hydrateRoot: (container, children, options) =>
        this.#keep(() => client.hydrateRoot(container, children, { ...this.#options, ...options })),
    };
  }

  unmountAll(): void {
    for (const root of this.#roots) root.unmount();
  }

  #keep(create: () => ReactDomClient.Root): ReactDomClient.Root {
    // React adds its listener to the document once, and counts on it from then on.
    const root = this.#scope.untracked(create);
    this.#roots.push(root);
    return root;
  }
}
