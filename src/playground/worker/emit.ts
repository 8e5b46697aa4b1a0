import { decode } from '@jridgewell/sourcemap-codec';
import ts from 'typescript';
import { compilerOptions } from '../protocol/compiler-options.ts';
import type { Emitted } from '../protocol/emitted.ts';

const noDecorators = 'Decorators do not run here, because a starter’s Vite does not compile them.';

function findDecorator(node: ts.Node): ts.Node | undefined {
  return ts.isDecorator(node) ? node : ts.forEachChild(node, findDecorator);
}

function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

/** Compiles one file without its imports, as a bundler does. Type errors do not stop it. */
export function emit(path: string, source: string): Emitted {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName: path,
    reportDiagnostics: true,
    compilerOptions: {
      target: compilerOptions.target,
      module: ts.ModuleKind.ESNext,
      moduleDetection: ts.ModuleDetectionKind.Force,
      verbatimModuleSyntax: true,
      jsx: ts.JsxEmit.Preserve,
      sourceMap: true,
    },
  });
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);

  const [fault] = diagnostics ?? [];
  if (fault) {
    const message = ts.flattenDiagnosticMessageText(fault.messageText, '\n');
    return { message, line: lineOf(file, fault.start ?? 0) };
  }
  const decorator = findDecorator(file);
  if (decorator) return { message: noDecorators, line: lineOf(file, decorator.getStart(file)) };

  const { mappings } = JSON.parse(sourceMapText ?? '{}') as { mappings: string };
  // A line that TypeScript added belongs to the source line before it.
  let line = 0;
  const lines = decode(mappings).map(([first]) => (line = first?.[2] ?? line) + 1);
  return { code: outputText, lines };
}
