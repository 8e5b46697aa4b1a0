import type * as ReactDom from 'react-dom';
import type * as ReactDomClient from 'react-dom/client';
import type { FrameDocument } from './frame-document.ts';
import type { Guards } from './guards.ts';
import type { startInspector } from './inspector/index.ts';
import type { Linked, LinkedFile } from './modules/link.ts';
import type { Target } from '../protocol/resolve.ts';
import { inspectorName } from '../protocol/vendor-names.ts';
import { nextTask } from './natives.ts';
import type { Post } from '../protocol/messages.ts';
import type { RunScope } from './run-scope.ts';

/** The vendor modules that must be loaded before any run. */
export const alwaysNeeded = ['react/jsx-runtime', 'react-dom/client', inspectorName];

export interface RunEnvironment {
  document: FrameDocument;
  scope: RunScope;
  guards: Guards;
  post: Post;
  onRenderError(error: unknown, componentStack?: string): void;
}

/** One execution of a program: its module instances, its React roots and its inspector. */
export class Run {
  readonly #environment: RunEnvironment;
  readonly #requireVendor: (name: string) => unknown;
  readonly #files = new Map<string, LinkedFile>();
  readonly #instances = new Map<string, { exports: unknown }>();
  readonly #roots: ReactDomClient.Root[] = [];
  readonly #stopInspector: () => void;

  constructor(environment: RunEnvironment, requireVendor: (name: string) => unknown) {
    this.#environment = environment;
    this.#requireVendor = requireVendor;
    const inspector = requireVendor(inspectorName) as { startInspector: typeof startInspector };
    this.#stopInspector = inspector.startInspector((batch) =>
      environment.post({ type: 'inspector', batch }),
    );
  }

  /** Evaluates what was linked, and returns its entry's exports. */
  import(linked: Linked): unknown {
    linked.files.forEach((file, path) => this.#files.set(path, file));
    return this.#require(linked.entry);
  }

  /** Evaluates an app's entry and waits for its first effects. Errors surface as uncaught ones. */
  async start(linked: Linked): Promise<void> {
    const { flushSync } = this.#requireVendor('react-dom') as typeof ReactDom;
    // Uncaught, because only then does the browser say where a value that is no Error was thrown.
    // Flushed, so that no empty frame is painted between two runs.
    queueMicrotask(() => flushSync(() => this.import(linked)));
    await nextTask();
    await nextTask();
  }

  async stop(): Promise<void> {
    this.#stopInspector();
    for (const root of this.#roots) root.unmount();
    // Providers close their blocs in a microtask, and closing may write to storage.
    for (let turn = 0; turn < 5; turn++) await undefined;
    this.#environment.scope.stopAll();
  }

  #require(target: Target): unknown {
    const name = 'file' in target ? target.file : target.vendor;
    const known = this.#instances.get(name);
    if (known) return known.exports;

    const module = { exports: {} as unknown };
    this.#instances.set(name, module);
    const file = 'file' in target ? this.#files.get(name) : undefined;
    if (file) {
      const { loop, call } = this.#environment.guards;
      const require = (specifier: string): unknown =>
        this.#require(file.targets.get(specifier) ?? { vendor: specifier });
      file.factory.call(undefined, require, module, module.exports, loop, call);
    } else {
      const exports = this.#requireVendor(name);
      module.exports =
        name === 'react-dom/client'
          ? this.#keepingRoots(exports as typeof ReactDomClient)
          : exports;
    }
    if (name.endsWith('.css')) {
      this.#environment.document.addStyles((module.exports as { default: string }).default);
    }
    return module.exports;
  }

  #keepingRoots(client: typeof ReactDomClient): typeof ReactDomClient {
    const { scope, onRenderError } = this.#environment;
    const onUncaughtError = (error: unknown, info: { componentStack?: string }): void =>
      onRenderError(error, info.componentStack);
    const keep = (create: () => ReactDomClient.Root): ReactDomClient.Root => {
      // React adds its listener to the document once, and counts on it from then on.
      const root = scope.untracked(create);
      this.#roots.push(root);
      return root;
    };
    return {
      ...client,
      createRoot: (container, options) =>
        keep(() => client.createRoot(container, { onUncaughtError, ...options })),
      hydrateRoot: (container, children, options) =>
        keep(() => client.hydrateRoot(container, children, { onUncaughtError, ...options })),
    };
  }
}
