import { analyze } from 'eslint-scope';
import MagicString from 'magic-string';
import type { Emitted } from '../../protocol/worker-api.ts';
import { addGuards, guardNames } from './insert-guards.ts';
import { rewriteModuleSyntax, type Import } from './module-syntax.ts';
import { rewriteReferences, type References } from './references.ts';
import { declareRefreshCandidates } from './refresh-candidates.ts';
import { SourceFault, toSourceFault } from './source-fault.ts';
import { compileJsx, stripTypes } from './strip-types.ts';
import { parseJavaScript } from './syntax-tree.ts';

export interface CompiledScript extends References {
  /** A generator function. It yields once its imports and exports are set up, then runs the file. */
  code: string;
  imports: Import[];
  /** The source line of each line of `code`, if they differ. */
  lines?: number[];
}

/** Asks TypeScript, which runs in the page's worker. Null means that it is not available. */
export type Emit = (path: string, source: string) => Promise<Emitted | null>;

function compileModule(javaScript: string, hasJsx: boolean): CompiledScript {
  const program = parseJavaScript(javaScript, 'module');
  const output = new MagicString(javaScript);
  const scopes = analyze(program, {
    ecmaVersion: 2022,
    sourceType: 'module',
    ignoreEval: true,
    fallback: 'iteration',
  });
  const moduleScope = scopes.acquire(program, true);

  const { imports, bindings, prologue } = rewriteModuleSyntax(program, output, (declaration) =>
    scopes
      .getDeclaredVariables(declaration)
      .filter(({ scope }) => scope === moduleScope)
      .map(({ name }) => name),
  );
  const references = rewriteReferences(program, output, scopes, bindings);
  const epilogue = declareRefreshCandidates(program, output, hasJsx, (name) =>
    moduleScope?.set.has(name) ? (bindings.get(name) ?? name) : undefined,
  );
  addGuards(program, output);

  const head = `${references.isAsync ? 'async ' : ''}function*($$,${guardNames})`;
  const code = `${head}{"use strict";${prologue};yield;${output.toString()}\n;${epilogue}}`;
  return { ...references, code, imports };
}

function compileEmitted(emitted: Emitted, hasJsx: boolean): CompiledScript {
  if ('message' in emitted) throw new SourceFault(emitted.message, emitted.line);
  const { code, lines } = emitted;
  const inSource = <Item extends { line: number }>(item: Item): Item => ({
    ...item,
    line: lines[item.line - 1] ?? 1,
  });
  try {
    const script = compileModule(hasJsx ? compileJsx(code) : code, hasJsx);
    return {
      ...script,
      lines,
      imports: script.imports.map((each) => ({
        ...inSource(each),
        names: each.names.map(inSource),
      })),
      dynamicImports: script.dynamicImports.map(inSource),
    };
  } catch (error) {
    const fault = toSourceFault(error);
    throw new SourceFault(fault.message, inSource(fault).line);
  }
}

/** Compiles with Sucrase, which is small and fast, and leaves to TypeScript what it cannot take. */
export async function compileScript(
  path: string,
  source: string,
  emit: Emit,
): Promise<CompiledScript> {
  const hasJsx = path.endsWith('.tsx');
  try {
    return compileModule(stripTypes(source, hasJsx), hasJsx);
  } catch (error) {
    const emitted = await emit(path, source);
    if (!emitted) throw toSourceFault(error);
    return compileEmitted(emitted, hasJsx);
  }
}
