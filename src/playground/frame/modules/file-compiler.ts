import type { Program } from '../../protocol/messages.ts';
import { resolveImport, type Target } from '../../protocol/resolve.ts';
import {
  precompiledName,
  scriptCompilerName,
  styleCompilerName,
} from '../../protocol/vendor-manifest.ts';
import type { CompiledScript, compileScript, Emit } from '../compiler/compile-script.ts';
import { readJson } from '../compiler/read-json.ts';
import { toSourceFault } from '../compiler/source-fault.ts';
import type { CompiledStyles, compileStyles } from '../compiler/styles/index.ts';
import { PlaygroundError } from '../problems.ts';
import type { Source } from '../source-locations.ts';
import {
  precompiledKey,
  type Definition,
  type Exports,
  type Precompiled,
  type ScriptBody,
} from './definition.ts';

export interface CompilerHost {
  vendorNames: readonly string[];
  emit: Emit;
  /** Turns the code of a function into the function. */
  define(code: string, source: Source): Promise<unknown>;
  /** Downloads a vendor module and returns its exports, or undefined if there is none of that name. */
  loadVendor(name: string): Promise<unknown>;
}

interface Cached {
  /** The text of each file that went into it. A style sheet includes those that it imports. */
  inputs: Map<string, string | undefined>;
  definition: Definition;
}

function normalize(text = ''): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function jsonExports(text: string): Exports {
  const value = readJson(text);
  const isRecord = typeof value === 'object' && !Array.isArray(value);
  return { ...(isRecord ? value : {}), default: value };
}

/** Compiles a file of any kind, and keeps the result until the file changes. */
export class FileCompiler {
  readonly #host: CompilerHost;
  readonly #cache = new Map<string, Cached>();
  /** A precompiled script keeps its definition when its text arrives, so that it does not run again. */
  readonly #definitions = new WeakMap<CompiledScript, Definition>();

  constructor(host: CompilerHost) {
    this.#host = host;
  }

  /** `id` is a path, perhaps with `?raw` or `?inline`. Throws a problem that names the line. */
  async compile(id: string, program: Program): Promise<Definition> {
    const isCurrent = ({ inputs }: Cached): boolean =>
      [...inputs].every(([file, text]) => program.files[file] === text);
    const cached = this.#cache.get(id);
    if (cached && isCurrent(cached)) return cached.definition;

    const [file = '', query] = id.split('?');
    const inputs: Cached['inputs'] = new Map();
    const read = (path: string): string => {
      inputs.set(path, program.files[path]);
      return normalize(program.files[path]);
    };
    try {
      const definition = await this.#compile(file, query, program, read);
      this.#cache.set(id, { inputs, definition });
      return definition;
    } catch (error) {
      if (error instanceof PlaygroundError) throw error;
      const { message, line } = toSourceFault(error);
      // PostCSS names the file, which may be an imported one.
      const named = (error as { file?: string }).file ?? '';
      const faulty = [...inputs.keys()].find((path) => named.endsWith(path)) ?? file;
      throw new PlaygroundError('syntax', message, { file: faulty, line });
    }
  }

  /** Forgets the files that the program no longer has. */
  prune({ files }: Program): void {
    for (const [id, { inputs }] of this.#cache) {
      if ([...inputs.keys()].some((file) => !Object.hasOwn(files, file))) this.#cache.delete(id);
    }
  }

  async #compile(
    file: string,
    query: string | undefined,
    program: Program,
    read: (path: string) => string,
  ): Promise<Definition> {
    const text = read(file);
    if (query === 'raw') return { createExports: () => ({ default: program.files[file] }) };
    if (file.endsWith('.json')) {
      readJson(text);
      return { createExports: () => jsonExports(text) };
    }
    if (file.endsWith('.css')) {
      const { css, names } = await this.#compileStyles(file, program, read);
      return query === 'inline'
        ? { createExports: () => ({ default: css }) }
        : { css, createExports: () => (names ? { ...names, default: { ...names } } : {}) };
    }
    const compiled = await this.#compileScript(file, text, program);
    const { code, lines, ...script } = compiled;
    const definition = this.#definitions.get(compiled) ?? {
      ...script,
      body: (await this.#host.define(code, { file, lines })) as ScriptBody,
    };
    this.#definitions.set(compiled, definition);
    return definition;
  }

  async #compileScript(file: string, text: string, { entry }: Program): Promise<CompiledScript> {
    const { loadVendor, emit } = this.#host;
    const precompiled = (await loadVendor(precompiledName(entry))) as Precompiled | undefined;
    const scripts = precompiled?.scripts ?? {};
    const known = scripts[Object.hasOwn(scripts, text) ? text : precompiledKey(file, text)];
    if (known) return known;
    const compiler = (await loadVendor(scriptCompilerName)) as {
      compileScript: typeof compileScript;
    };
    return compiler.compileScript(file, text, emit);
  }

  async #compileStyles(
    file: string,
    program: Program,
    read: (path: string) => string,
  ): Promise<CompiledStyles> {
    const text = read(file);
    const needsParsing = file.endsWith('.module.css') || text.toLowerCase().includes('@import');
    if (!needsParsing) return { css: text };

    const compiler = (await this.#host.loadVendor(styleCompilerName)) as {
      compileStyles: typeof compileStyles;
    };
    return compiler.compileStyles(file, text, async (specifier, importer, line) => {
      const target = this.#resolveStyles(specifier, importer, line, program);
      const name = 'file' in target ? target.file : target.vendor;
      if (!name.endsWith('.css')) {
        const message = `"${specifier}" is not a style sheet.`;
        throw new PlaygroundError('import', message, { file: importer, line });
      }
      if ('file' in target) return { file: name, text: read(name) };
      const sheet = (await this.#host.loadVendor(name)) as { default: string };
      return { file: name, text: sheet.default };
    });
  }

  /** In CSS a bare name is first a file beside the importer, and only then a package. */
  #resolveStyles(specifier: string, file: string, line: number, program: Program): Target {
    let failure: unknown;
    for (const candidate of [`./${specifier}`, `./${specifier}.css`, specifier]) {
      try {
        return resolveImport(candidate, file, program, this.#host.vendorNames);
      } catch (error) {
        failure = error;
      }
    }
    throw new PlaygroundError('import', (failure as Error).message, { file, line });
  }
}
