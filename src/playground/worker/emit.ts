import { decode } from '@jridgewell/sourcemap-codec';
import ts from 'typescript';
import { fileName } from '../../shared/paths.ts';
import { compilerOptions } from '../protocol/compiler-options.ts';
import type { Emitted } from '../protocol/worker-api.ts';

const noDecorators = 'Decorators do not run here, because a starter’s Vite does not compile them.';

const accessorWarning =
  '`accessor` runs here, but a starter’s Vite leaves it to the browser, which may refuse it.';

function find(node: ts.Node, kind: ts.SyntaxKind): ts.Node | undefined {
  return node.kind === kind ? node : ts.forEachChild(node, (child) => find(child, kind));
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

  const [error] = diagnostics ?? [];
  if (error) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
    return { message, line: lineOf(file, error.start ?? 0) };
  }
  const decorator = find(file, ts.SyntaxKind.Decorator);
  if (decorator) return { message: noDecorators, line: lineOf(file, decorator.getStart(file)) };

  const { mappings } = JSON.parse(sourceMapText ?? '{}') as { mappings: string };
  // A line that TypeScript added belongs to the source line before it.
  let line = 0;
  const lines = decode(mappings).map(([first]) => (line = first?.[2] ?? line) + 1);

  const accessor = find(file, ts.SyntaxKind.AccessorKeyword);
  if (!accessor) return { code: outputText, lines };
  const warning = `${fileName(path)}:${lineOf(file, accessor.getStart(file))}: ${accessorWarning}`;
  return { code: `globalThis.console.warn(${JSON.stringify(warning)});${outputText}`, lines };
}
