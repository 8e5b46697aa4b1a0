import type * as ReactDom from 'react-dom';
import type * as ReactDomClient from 'react-dom/client';
import type { InspectorSettings } from '../protocol/inspector-command.ts';
import type { Post, Program, SourceLocation } from '../protocol/messages.ts';
import { inspectorName } from '../protocol/vendor-names.ts';
import type { FrameDocument } from './frame-document.ts';
import type { Guards } from './guards.ts';
import { findChanged } from './hot/boundaries.ts';
import { refreshComponents, registerComponents } from './hot/react-refresh.ts';
import { replaceModules } from './hot/replace-modules.ts';
import type { startInspector } from './inspector/index.ts';
import type { Exports, Linked } from './modules/definition.ts';
import { instantiate, type Instances } from './modules/instantiate.ts';
import type { Linker } from './modules/link.ts';
import type { ModuleHost, ModuleInstance } from './modules/module-instance.ts';
import type { RequireVendor } from './modules/vendor.ts';
import { nextTask, runUncaught } from './natives.ts';
import type { RunScope } from './run-scope.ts';
import { findSourceLocation } from './source-locations.ts';

export interface RunEnvironment {
  document: FrameDocument;
  scope: RunScope;
  guards: Guards;
  linker: Linker;
  post: Post;
  /** Links the modules and downloads their libraries. */
  prepare(program: Program, entry: string, others?: string[]): Promise<Linked>;
  /** `fatal` is false for an error that leaves the app standing. */
  onError(error: unknown, fatal: boolean, componentStack?: string): void;
}

/** `refused` leaves the app running its previous code. */
export type UpdateOutcome = 'applied' | 'refused' | 'needs-restart';

/** One execution of a program, from its start through its hot updates. */
export class Run {
  /** Whether the app has been unmounted or stopped by an error, so that only a restart can help. */
  isBroken = false;
  readonly #environment: RunEnvironment;
  readonly #requireVendor: RequireVendor;
  readonly #host: ModuleHost;
  readonly #roots: ReactDomClient.Root[] = [];
  readonly #stopInspector: (() => void) | undefined;
  #program: Program;
  #instances: Instances = new Map();
  /** The modules of a refused update. React may have rendered some, so the next update repeats them. */
  #refused: string[] = [];
  #phase: 'running' | 'updating' | 'rolling-back' | 'stopped' = 'running';

  constructor(
    environment: RunEnvironment,
    program: Program & InspectorSettings,
    requireVendor: RequireVendor,
    isInspected: boolean,
  ) {
    this.#environment = environment;
    this.#program = program;
    this.#requireVendor = requireVendor;
    this.#host = {
      guards: environment.guards,
      requireVendor: (name) =>
        name === 'react-dom/client'
          ? this.#trackRoots(requireVendor(name) as typeof ReactDomClient)
          : requireVendor(name),
      importDynamically: (specifier, importer) =>
        this.#importDynamically(specifier, importer, findSourceLocation(new Error().stack)),
      onEvaluated: (instance) => this.#onEvaluated(instance),
    };
    if (!isInspected) return;
    const inspector = requireVendor(inspectorName) as { startInspector: typeof startInspector };
    this.#stopInspector = inspector.startInspector(
      (batch) => environment.post({ type: 'inspector', batch }),
      program.replyMode,
    );
  }

  /** Evaluates a file or a package, and resolves to its exports. */
  async importFile(pathOrPackage: string): Promise<Exports> {
    return this.#import(this.#environment.linker.find(this.#program, pathOrPackage));
  }

  /** Evaluates the program's entry and waits for its first effects. Errors surface as uncaught ones. */
  async start(): Promise<void> {
    const { flushSync } = this.#requireVendor('react-dom') as unknown as typeof ReactDom;
    try {
      const entry = await this.#instantiate(this.#program.entry);
      // Flushed, so that no empty frame is painted between two runs.
      await runUncaught(() => flushSync(() => void entry?.evaluate()));
    } catch (error) {
      this.#environment.onError(error, true);
    }
    await nextTask();
    await nextTask();
  }

  /** Links an edit's files, with those that the app has loaded since its start. */
  link(program: Program): Promise<Linked> {
    const loadedLater = [...this.#instances.values()]
      .flatMap(({ dynamicImports }) => [...dynamicImports])
      .filter((id) => !this.isBroken && Object.hasOwn(program.files, id.split('?')[0] ?? ''));
    return this.#environment.prepare(program, program.entry, loadedLater);
  }

  /** Applies an edit to the running app. */
  async update(program: Program, linked: Linked): Promise<UpdateOutcome> {
    if (this.isBroken || program.entry !== this.#program.entry) return 'needs-restart';
    const changed = [...findChanged(this.#instances, linked), ...this.#refused];
    this.#phase = 'updating';
    try {
      const outcome = await this.#replace(linked, changed);
      this.#refused = outcome === 'refused' ? [...new Set(changed)] : [];
      if (outcome === 'applied') this.#program = program;
      return outcome;
    } finally {
      this.#phase = 'running';
    }
  }

  async stop(): Promise<void> {
    this.#phase = 'stopped';
    try {
      this.#stopInspector?.();
      for (const root of this.#roots) root.unmount();
      // Providers close their blocs in a microtask, and closing may write to storage.
      for (let turn = 0; turn < 5; turn++) await undefined;
    } finally {
      this.#environment.scope.stopAll();
    }
  }

  /** `react-dom/client` as the reader's code gets it: its roots report errors, and end with the run. */
  #trackRoots(client: typeof ReactDomClient): typeof ReactDomClient {
    const { scope, onError } = this.#environment;
    const handlers: ReactDomClient.RootOptions = {
      onUncaughtError: (error, { componentStack }) => {
        this.isBroken = true;
        onError(error, true, componentStack);
      },
      onRecoverableError: (error) => this.#phase !== 'rolling-back' && onError(error, true),
    };
    const keep = (create: () => ReactDomClient.Root): ReactDomClient.Root => {
      // React adds its listener to the document once, and counts on it from then on.
      const root = scope.untracked(create);
      this.#roots.push(root);
      return root;
    };
    return {
      ...client,
      createRoot: (container, options) =>
        keep(() => client.createRoot(container, { ...handlers, ...options })),
      hydrateRoot: (container, children, options) =>
        keep(() => client.hydrateRoot(container, children, { ...handlers, ...options })),
    };
  }

  async #replace(linked: Linked, changed: string[]): Promise<UpdateOutcome> {
    const { document, onError } = this.#environment;
    const replacement = await replaceModules(this.#instances, linked, changed, this.#host);
    if (replacement.outcome === 'threw') return 'refused';
    if (replacement.outcome === 'needs-restart') return 'needs-restart';

    const previous = this.#instances;
    const { instances, warning } = replacement;
    const added = [...instances.values()].filter((each) => each !== previous.get(each.id));
    const setInstances = (next: Instances): void => {
      this.#instances = next;
      for (const id of new Set([...previous.keys(), ...instances.keys()])) {
        if (previous.get(id) !== instances.get(id)) document.setStyles(id, next.get(id)?.css);
      }
    };
    setInstances(instances);
    refreshComponents(added, (error) => {
      this.#phase = 'rolling-back';
      setInstances(previous);
      onError(error, true);
    });
    if (warning) onError(warning, false);
    return this.#instances === previous ? 'refused' : 'applied';
  }

  async #instantiate(id: string): Promise<ModuleInstance | undefined> {
    const linked = await this.#environment.prepare(this.#program, id);
    const { roots, warning } = await instantiate(this.#instances, linked, [id], this.#host);
    if (warning) this.#environment.onError(warning, false);
    return this.#phase === 'stopped' ? undefined : roots[0];
  }

  async #import(id: string): Promise<Exports> {
    const instance = await this.#instantiate(id);
    // The run has ended, and nothing that waits for this may go on.
    if (!instance) return new Promise<never>(() => {});
    await instance.evaluate();
    return instance.namespace;
  }

  async #importDynamically(
    specifier: string,
    importer: ModuleInstance,
    { line }: SourceLocation,
  ): Promise<Exports> {
    // A hot update that is under way has not yet put its files and modules in place.
    while (this.#phase === 'updating' || this.#phase === 'rolling-back') await nextTask();
    const id = this.#environment.linker.resolve(this.#program, specifier, {
      file: importer.id,
      line,
    });
    importer.dynamicImports.add(id);
    return this.#import(id);
  }

  #onEvaluated(instance: ModuleInstance): void {
    // A hot update does this for all of its modules at once, when none of them has thrown.
    if (this.#phase !== 'running') return;
    this.#environment.document.setStyles(instance.id, instance.css);
    registerComponents(instance);
  }
}
