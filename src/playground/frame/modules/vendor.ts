import { PlaygroundError } from '../problems.ts';
import type { Post, ReactBuild } from '../../protocol/messages.ts';
import { define, type Factory } from './define.ts';
import type { VendorManifest, VendorModule } from '../../protocol/vendor-manifest.ts';

/** The libraries. The page fetches each on first use, because the frame cannot. */
export class Vendor {
  readonly #manifest: VendorManifest;
  readonly #post: Post;
  readonly #factories = new Map<string, Factory>();
  readonly #waiting = new Map<string, ((text: string | null) => void)[]>();
  readonly #lasting = new Map<string, { exports: unknown }>();

  constructor(manifest: VendorManifest, post: Post) {
    this.#manifest = manifest;
    this.#post = post;
  }

  /** Takes the page's answer to a request. Null means that the download failed. */
  receive(file: string, text: string | null): void {
    this.#waiting.get(file)?.forEach((resolve) => resolve(text));
    this.#waiting.delete(file);
  }

  /** Downloads the modules and all that they require, at once. */
  async load(names: Iterable<string>, react: ReactBuild): Promise<void> {
    const needed = new Set(names);
    for (const name of needed) this.#entry(name, react).requires.forEach((n) => needed.add(n));
    await Promise.all([...needed].map((name) => this.#download(this.#entry(name, react).file)));
  }

  /** The `require` of one run, for modules that are loaded. */
  instantiate(react: ReactBuild): (name: string) => unknown {
    const ofThisRun = new Map<string, { exports: unknown }>();
    const require = (name: string): unknown => {
      const { file, lasting } = this.#entry(name, react);
      const instances = lasting ? this.#lasting : ofThisRun;
      let module = instances.get(file);
      if (!module) {
        const factory = this.#factories.get(file);
        if (!factory) throw new Error(`Use an import statement to load "${name}".`);
        instances.set(file, (module = { exports: {} }));
        // A lasting module keeps its `require`, which must not keep this run alive.
        factory(lasting ? this.instantiate(react) : require, module, module.exports);
      }
      return module.exports;
    };
    return require;
  }

  #entry(name: string, react: ReactBuild): VendorModule {
    const entry = this.#manifest[react][name];
    if (!entry) throw new Error(`Use an import statement to load "${name}".`);
    return entry;
  }

  async #download(file: string): Promise<void> {
    if (this.#factories.has(file)) return;
    const text = await new Promise<string | null>((resolve) => {
      this.#waiting.set(file, [...(this.#waiting.get(file) ?? []), resolve]);
      this.#post({ type: 'fetch', file });
    });
    if (text === null) {
      const message = 'A library could not be downloaded. Check your connection, then restart.';
      throw new PlaygroundError('stopped', message, {});
    }
    this.#factories.set(file, define(text, `vendor:///${file}`));
  }
}
