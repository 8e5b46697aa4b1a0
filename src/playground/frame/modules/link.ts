import type { Program, SourceLocation } from '../../protocol/messages.ts';
import { resolveImport } from '../../protocol/resolve.ts';
import { vendorFor } from '../../protocol/vendor-names.ts';
import { PlaygroundError } from '../problems.ts';
import type { Linked, LinkedModule, VendorDefinition } from './definition.ts';
import { FileCompiler, type CompilerHost } from './file-compiler.ts';

/** Compiles and resolves without running anything, so a broken edit leaves the preview alone. */
export class Linker {
  readonly #compiler: FileCompiler;
  readonly #vendorNames: readonly string[];
  readonly #vendors = new Map<string, VendorDefinition>();

  constructor(host: CompilerHost) {
    this.#compiler = new FileCompiler(host);
    this.#vendorNames = host.vendorNames;
  }

  /** The id of a file's path or a package's name. A name that starts with # is the playground's own. */
  find(program: Program, start: string): string {
    if (Object.hasOwn(program.files, start) || start.startsWith('#')) return start;
    if (start.includes('/src/')) {
      throw new PlaygroundError('import', `There is no file ${start}.`, {});
    }
    return this.resolve(program, start, {});
  }

  /** The id of what an import names. */
  resolve(program: Program, specifier: string, from: SourceLocation): string {
    const [path = '', query] = specifier.split('?');
    try {
      const target = resolveImport(path, from.file ?? '', program, this.#vendorNames);
      const id = 'file' in target ? target.file : target.vendor;
      if (query === undefined) return id;
      const isKnown = query === 'raw' || (query === 'inline' && id.endsWith('.css'));
      if ('file' in target && isKnown) return `${id}?${query}`;
      throw new Error(`The playground has only ?raw, and ?inline for CSS, on its own files.`);
    } catch (error) {
      throw new PlaygroundError('import', (error as Error).message, from);
    }
  }

  /** Links `entry`, the `others`, and all that they import. */
  async link(program: Program, entry: string, others: readonly string[] = []): Promise<Linked> {
    this.#compiler.prune(program);
    const modules = new Map<string, LinkedModule>();
    const seen = new Set<string>();
    const visit = async (id: string): Promise<void> => {
      if (seen.has(id)) return;
      seen.add(id);
      const module = await this.#linkModule(program, id);
      modules.set(id, module);
      await Promise.all([...module.targets.values()].map(visit));
    };
    await Promise.all([entry, ...others].map(visit));
    return { entry, modules };
  }

  async #linkModule(program: Program, id: string): Promise<LinkedModule> {
    const targets = new Map<string, string>();
    if (!Object.hasOwn(program.files, id.split('?')[0] ?? '')) {
      const definition = this.#vendors.get(id) ?? { vendor: id };
      this.#vendors.set(id, definition);
      return { id, definition, targets };
    }

    const definition = await this.#compiler.compile(id, program);
    if ('body' in definition) {
      for (const { specifier, line, names } of definition.imports) {
        const target = this.resolve(program, specifier, { file: id, line });
        // A second import of one library may need more of it than the first.
        const imported = targets.has(specifier) ? [] : names.map(({ name }) => name);
        targets.set(specifier, vendorFor(target, imported));
      }
      // These are linked when they are called, but a wrong name is reported now, as Vite does.
      for (const { specifier, line } of definition.dynamicImports) {
        this.resolve(program, specifier, { file: id, line });
      }
    }
    return { id, definition, targets };
  }
}
