import ts from 'typescript';
import type { ApiEntry, ApiExport } from './api.ts';
import { membersOf, signatureOf, withoutImplementation } from './declarations.ts';
import { entriesOf } from './entries.ts';

function kindOf(node: ts.Declaration): ApiExport['kind'] {
  if (ts.isClassDeclaration(node)) return 'class';
  if (ts.isFunctionDeclaration(node)) return 'function';
  return ts.isVariableDeclaration(node) ? 'constant' : 'type';
}

function parentOf(node: ts.Declaration, checker: ts.TypeChecker): string | undefined {
  if (!ts.isClassDeclaration(node)) return undefined;
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const parent = clause?.types[0]?.expression;
  // The program is read without the standard library, so a built-in such as Error is unknown.
  return parent && checker.getSymbolAtLocation(parent)?.declarations ? parent.getText() : undefined;
}

function readExport(symbol: ts.Symbol, checker: ts.TypeChecker): ApiExport {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarations = withoutImplementation(target.declarations ?? []);
  if (!declarations[0]) throw new Error(`The export ${symbol.name} has no declaration.`);
  return {
    name: symbol.name,
    kind: kindOf(declarations[0]),
    isTypeOnly: symbol.declarations?.some(ts.isTypeOnlyExportDeclaration) ?? false,
    parent: parentOf(declarations[0], checker),
    signatures: declarations.map((node) => signatureOf(node, checker)),
    members: declarations.flatMap((node) => membersOf(node, checker)),
  };
}

/** The text of the comment that opens an entry's file, up to its first tag. */
function summaryOf(file: ts.SourceFile): string {
  const comment = /^\/\*\*([\s\S]*?)(?:^ \* @|\*\/)/m.exec(file.text)?.[1] ?? '';
  return comment.replace(/^ \* ?/gm, '').trim();
}

function programOf(sources: string[]): ts.Program {
  const options = { noLib: true, types: [], jsx: ts.JsxEmit.Preserve };
  const host = ts.createCompilerHost(options);
  // The types of React and RxJS are not shown, and would be most of the work.
  host.fileExists = (path) => !path.includes('/node_modules/') && ts.sys.fileExists(path);
  return ts.createProgram(sources, options, host);
}

function exportsOf(program: ts.Program, source: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(source);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`There is no module at ${source}.`);
  return checker.getExportsOfModule(module);
}

export function exportedNames(source: string): string[] {
  return exportsOf(programOf([source]), source).map(({ name }) => name);
}

/** The exports of each entry of a package, read from its source. */
export function readApi(directory = 'packages/runtime'): ApiEntry[] {
  const entries = entriesOf(directory);
  const program = programOf(entries.map(({ source }) => source));

  return entries.map(({ source, specifier, slug }) => ({
    specifier,
    slug,
    exports: exportsOf(program, source).map((symbol) =>
      readExport(symbol, program.getTypeChecker()),
    ),
    summary: summaryOf(program.getSourceFile(source)!),
  }));
}
