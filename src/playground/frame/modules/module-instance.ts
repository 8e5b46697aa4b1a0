import type { Guards } from '../guards.ts';
import type { Exports, LinkedModule } from './definition.ts';
import { createImportMeta } from './import-meta.ts';

/** A function at a file's top level. One with a `name` is a component. */
export interface RefreshCandidate {
  name?: string;
  value: unknown;
  signature?: string;
  hooks?: () => unknown[];
}

/** What a compiled file calls in place of `import` and `export`. */
export interface ModuleContext {
  meta: object;
  namespace(specifier: string): Exports | undefined;
  import(specifier: unknown): Promise<Exports>;
  export(name: string, read: () => unknown): void;
  exportAll(specifier: string): void;
  nameDefault(value: object): void;
  /** Returns the candidate's value. */
  declare(candidate: RefreshCandidate): unknown;
}

export interface ModuleHost {
  guards: Guards;
  requireVendor(name: string): Exports;
  importDynamically(specifier: string, importer: ModuleInstance): Promise<Exports>;
  /** Called once a module has run to its end. */
  onEvaluated(instance: ModuleInstance): void;
}

/** One execution of one module, by the rules of ES modules: live bindings, cycles and `await`. */
export class ModuleInstance {
  readonly linked: LinkedModule;
  readonly namespace: Exports = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } });
  /** What it imports, by specifier. */
  readonly dependencies = new Map<string, ModuleInstance>();
  /** The ids that it has loaded with `import()`. */
  readonly dynamicImports = new Set<string>();
  readonly candidates: RefreshCandidate[] = [];
  /** What it adds to the document. */
  css: string | undefined;
  readonly #host: ModuleHost;
  readonly #exports = new Map<string, () => unknown>();
  readonly #exportsAllOf: ModuleInstance[] = [];
  #body: Generator | AsyncGenerator | undefined;
  #state: 'new' | 'started' | 'failed' = 'new';
  #pending: Promise<void> | undefined;

  constructor(linked: LinkedModule, host: ModuleHost) {
    this.linked = linked;
    this.#host = host;
  }

  get id(): string {
    return this.linked.id;
  }

  /** Step 1, once `dependencies` is filled: declares its exports. Runs none of the file's code. */
  declareExports(): unknown {
    const { definition } = this.linked;
    if ('body' in definition) {
      const { loop, call } = this.#host.guards;
      this.#body = definition.body.call(undefined, this.#createContext(), loop, call);
      return this.#body.next();
    }
    const isVendor = 'vendor' in definition;
    const values = isVendor
      ? this.#host.requireVendor(definition.vendor)
      : definition.createExports();
    for (const name of Object.keys(values)) this.#exports.set(name, () => values[name]);
    if (!isVendor) this.css = definition.css;
    else if (this.id.endsWith('.css')) this.css = values.default as string;
    else if (!values.__esModule) this.#exports.set('default', () => values);
    return undefined;
  }

  /** Step 2, once all of its imports have declared theirs: fills the namespace. */
  fillNamespace(): void {
    const exports = [...this.#collectExports(new Set())].sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [name, get] of exports) {
      // Configurable, so that a test can spy on an export.
      Object.defineProperty(this.namespace, name, { get, enumerable: true, configurable: true });
    }
    Object.preventExtensions(this.namespace);
  }

  /** Step 3: runs its imports, then itself. Returns a promise only if one of them awaits. */
  evaluate(): Promise<void> | undefined {
    if (this.#state === 'failed') throw new Error(`${this.id} threw when it was first imported.`);
    if (this.#state === 'started') return this.#pending;
    this.#state = 'started';
    // No `catch`: only for an uncaught value does the browser say where it was thrown.
    let hasThrown = true;
    try {
      const waits = [...this.dependencies.values()].flatMap((each) => each.evaluate() ?? []);
      this.#pending = waits.length > 0 ? Promise.all(waits).then(() => this.#run()) : this.#run();
      hasThrown = false;
    } finally {
      if (hasThrown) this.#state = 'failed';
    }
    return this.#pending;
  }

  #run(): Promise<void> | undefined {
    const step = this.#body?.next();
    if (step instanceof Promise) return step.then(() => this.#host.onEvaluated(this));
    this.#host.onEvaluated(this);
    return undefined;
  }

  #collectExports(seen: Set<ModuleInstance>): Map<string, () => unknown> {
    if (seen.has(this)) return new Map();
    seen.add(this);
    const inherited = this.#exportsAllOf
      .flatMap((other) => [...other.#collectExports(seen)])
      .filter(([name]) => name !== 'default');
    return new Map([...inherited, ...this.#exports]);
  }

  #createContext(): ModuleContext {
    return {
      meta: createImportMeta(this.id),
      namespace: (specifier) => this.dependencies.get(specifier)?.namespace,
      import: (specifier) => this.#host.importDynamically(String(specifier), this),
      export: (name, read) => this.#exports.set(name, read),
      exportAll: (specifier) => {
        const other = this.dependencies.get(specifier);
        if (other) this.#exportsAllOf.push(other);
      },
      nameDefault: (value) => Object.defineProperty(value, 'name', { value: 'default' }),
      declare: (candidate) => {
        this.candidates.push(candidate);
        return candidate.value;
      },
    };
  }
}
