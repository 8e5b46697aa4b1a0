import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const packageDirectory = join(import.meta.dirname, '../..');

/** The declarations that the build writes, without comments, by path. */
function emitDeclarations() {
  const config = ts.getParsedCommandLineOfConfigFile(
    join(packageDirectory, 'tsconfig.build.json'),
    {},
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: (diagnostic) => {
        throw new Error(String(diagnostic.messageText));
      },
    },
  )!;
  const options = { ...config.options, emitDeclarationOnly: true, removeComments: true };
  const files = new Map<string, string>();
  ts.createProgram(config.fileNames, options).emit(undefined, (path, text) =>
    files.set(path, text),
  );
  return { files, options };
}

/** Every export of every entry as TypeScript declares it, with the unexported types that they name. */
export function apiReport(): string {
  const { files, options } = emitDeclarations();
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.directoryExists = undefined;
  const program = ts.createProgram([...files.keys()], { ...options, noLib: true }, host);
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const manifest = JSON.parse(readFileSync(join(packageDirectory, 'package.json'), 'utf8'));
  const entries = Object.entries<{ types?: string }>(manifest.exports).flatMap(
    ([subpath, { types }]) => {
      if (!types || subpath.endsWith('/host')) return [];
      const module = checker.getSymbolAtLocation(
        program.getSourceFile(join(packageDirectory, types))!,
      )!;
      const exported = checker
        .getExportsOfModule(module)
        .toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
      return [{ title: manifest.name + subpath.slice(1), exported }];
    },
  );

  const publicSymbols = new Set(entries.flatMap(({ exported }) => exported.map(resolve)));
  const supporting = new Set<ts.Symbol>();
  const noteReferences = (node: ts.Node): void => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    const declaration = symbol && symbol.declarations?.[0];
    const isOurs =
      declaration && ts.isSourceFile(declaration.parent) && files.has(declaration.parent.fileName);
    if (isOurs && !publicSymbols.has(symbol)) supporting.add(symbol);
    node.forEachChild(noteReferences);
  };
  const print = (symbol: ts.Symbol) => {
    const declarations = resolve(symbol).declarations ?? [];
    declarations.forEach(noteReferences);
    const isTypeOnly =
      resolve(symbol).flags & ts.SymbolFlags.Value &&
      symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
    const text = declarations
      .map((node) => node.getText().replace(/^(export )?(declare )?/, ''))
      .join('\n');
    return isTypeOnly ? `// Exported as a type only.\n${text}` : text;
  };
  const section = (title: string, symbols: Iterable<ts.Symbol>) =>
    `## ${title}\n\n\`\`\`ts\n${Array.from(symbols, print).join('\n\n')}\n\`\`\`\n`;

  return [
    '# Public API\n\nA test compares this file with the source. Programs rely on every line, so a change may only add.\nUpdate it with `npm run api-report`.\n',
    ...entries.map(({ title, exported }) => section(title, exported)),
    section('Named above, and not exported', supporting),
  ].join('\n');
}
