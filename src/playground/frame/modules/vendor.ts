import {
  withRequired,
  type VendorManifest,
  type VendorModule,
} from '../../protocol/vendor-manifest.ts';
import type { Guards } from '../guards.ts';
import type { PageRequests } from '../page-requests.ts';
import { PlaygroundError } from '../problems.ts';
import { define } from './define.ts';
import type { Exports } from './definition.ts';

export type RequireVendor = (name: string) => Exports;

/** A CommonJS module's body. Calling it again makes a new instance of the module. */
type Factory = (
  require: RequireVendor,
  module: { exports: Exports },
  exports: Exports,
  guardLoop: Guards['loop'],
  guardCall: Guards['call'],
) => void;

/** The libraries. The page fetches each on first use, because the frame cannot. */
export class Vendor {
  readonly #manifest: VendorManifest;
  readonly #page: PageRequests;
  readonly #factories = new Map<string, Factory>();
  readonly #downloads = new Map<string, Promise<void>>();
  readonly #lasting = new Map<string, { exports: Exports }>();

  constructor(manifest: VendorManifest, page: PageRequests) {
    this.#manifest = manifest;
    this.#page = page;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#manifest, name);
  }

  /** Downloads the modules and all that they require, at once. */
  async load(names: Iterable<string>): Promise<void> {
    await Promise.all(
      [...withRequired(names, this.#manifest)].map((name) => {
        const { file } = this.#entry(name);
        if (!this.#downloads.has(file)) this.#downloads.set(file, this.#download(file));
        return this.#downloads.get(file);
      }),
    );
  }

  /** The `require` of one run, for modules that are loaded. */
  instantiate(guards: Guards): RequireVendor {
    const ofThisRun = new Map<string, { exports: Exports }>();
    const require: RequireVendor = (name) => {
      const { lasting } = this.#entry(name);
      const instances = lasting ? this.#lasting : ofThisRun;
      let module = instances.get(name);
      if (!module) {
        const factory = this.#factories.get(name);
        if (!factory) throw new Error(`The library "${name}" has not been downloaded.`);
        instances.set(name, (module = { exports: {} }));
        // A lasting module keeps its `require`, which must not keep this run alive.
        const ownRequire = lasting ? this.instantiate(guards) : require;
        factory(ownRequire, module, module.exports, guards.library, guards.library);
      }
      return module.exports;
    };
    return require;
  }

  #entry(name: string): VendorModule {
    const entry = this.has(name) ? this.#manifest[name] : undefined;
    if (!entry) throw new Error(`The playground has no library "${name}".`);
    return entry;
  }

  async #download(file: string): Promise<void> {
    const text = await this.#page.fetch(file);
    if (text === null) {
      this.#downloads.delete(file);
      const message = 'A library could not be downloaded. Check your connection, then restart.';
      throw new PlaygroundError('stopped', message, {});
    }
    const factories = (await define(`(${text})`, file)) as Record<string, Factory>;
    for (const [name, factory] of Object.entries(factories)) this.#factories.set(name, factory);
  }
}
