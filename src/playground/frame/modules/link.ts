import { PlaygroundError, sourceOrigin } from '../problems.ts';
import type { Program, SourceLocation } from '../../protocol/messages.ts';
import { compile, type Import } from './compile.ts';
import type { Factory } from './define.ts';
import { resolveImport, type Target } from '../../protocol/resolve.ts';

export interface LinkedFile {
  factory: Factory;
  targets: Map<string, Target>;
}

/** All that an entry needs: its files, ready to run, and the names of its vendor modules. */
export interface Linked {
  entry: Target;
  files: Map<string, LinkedFile>;
  vendor: Set<string>;
}

interface Cached {
  text: string;
  factory: Factory;
  imports: Import[];
}

type Define = (code: string, address: string, file: string) => Factory;

/** Compiles and resolves without running anything, so a broken edit leaves the preview alone. */
export class Linker {
  readonly #cache = new Map<string, Cached>();
  readonly #define: Define;
  readonly #vendorNames: readonly string[];

  constructor(define: Define, vendorNames: readonly string[]) {
    this.#define = define;
    this.#vendorNames = vendorNames;
  }

  /** `start` is a file's path or a package's name. */
  link(program: Program, start = program.entry): Linked {
    for (const path of this.#cache.keys()) {
      if (!Object.hasOwn(program.files, path)) this.#cache.delete(path);
    }

    const linked: Linked = {
      entry: this.#find(program, start),
      files: new Map(),
      vendor: new Set(),
    };
    const pending = [linked.entry];
    for (const target of pending) {
      if ('vendor' in target) linked.vendor.add(target.vendor);
      else if (!linked.files.has(target.file)) {
        const file = this.#linkFile(program, target.file);
        linked.files.set(target.file, file);
        pending.push(...file.targets.values());
      }
    }
    return linked;
  }

  #find(program: Program, start: string): Target {
    if (Object.hasOwn(program.files, start)) return { file: start };
    if (start.includes('/src/'))
      throw new PlaygroundError('import', `There is no file ${start}.`, {});
    return this.#resolve(start, {}, program);
  }

  #resolve(specifier: string, from: SourceLocation, program: Program): Target {
    try {
      return resolveImport(specifier, from.file ?? '', program, this.#vendorNames);
    } catch (error) {
      throw new PlaygroundError('import', (error as Error).message, from);
    }
  }

  #linkFile(program: Program, file: string): LinkedFile {
    const text = program.files[file] ?? '';
    let cached = this.#cache.get(file);
    if (cached?.text !== text) {
      const { code, imports } = compile(file, text);
      cached = { text, imports, factory: this.#define(code, sourceOrigin + file, file) };
      this.#cache.set(file, cached);
    }
    const targets = cached.imports.map(({ specifier, line }): [string, Target] => [
      specifier,
      this.#resolve(specifier, { file, line }, program),
    ]);
    return { factory: cached.factory, targets: new Map(targets) };
  }
}
