// Works on the feature's files as text: imports, unused declarations, and joining them into one.
import type TS from 'typescript';
import { printStatements } from '../../../generator/compact.ts';
import { joinPath, type Files } from '../../../generator/files.ts';
import type { Compilation, TypeScript } from './compiler.ts';
import type { Export } from './contracts.ts';
import type { Writer } from './stubs.ts';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const directive = `'use client';\n`;

export const isScript = (name: string): boolean => /\.tsx?$/.test(name);
/** A file that several features share is in a folder beside theirs. */
export const isShared = (name: string): boolean => name.startsWith('../');
export const specifierOf = (name: string): string =>
  (isShared(name) ? '' : './') + name.replace(/\.tsx?$/, '');

const importsOf = (text: string): string[] =>
  [...text.matchAll(/^(?:import|(?:import|export|\}) (?:.* )?from) '(.+)';$/gm)].map(
    ([, specifier]) => specifier!,
  );

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
}

/** Removes a node with the comments above it. */
export const removal = (node: TS.Node): Edit => ({ start: node.pos, end: node.end, text: '' });

export function descendantsOf(node: TS.Node, found: TS.Node[] = []): TS.Node[] {
  node.forEachChild((child) => {
    found.push(child);
    descendantsOf(child, found);
  });
  return found;
}

/** A writer for one file, and the import statements for what it has used. */
export function createWriter(
  compilation: Compilation,
  exports: readonly Export[],
): Writer & { imports(): string } {
  const origins = new Map<string, string>();
  const statements = new Set<string>();
  return {
    ...compilation,
    exports,
    use(name, from, kind) {
      // Two packages may export the same name.
      let local = name;
      for (let count = 2; (origins.get(local) ?? from) !== from; count++) local = name + count;
      origins.set(local, from);
      const binding = local === name ? name : `${name} as ${local}`;
      statements.add(`import { ${kind ? 'type ' : ''}${binding} } from '${from}';\n`);
      return local;
    },
    imports: () => [...statements].join(''),
  };
}

const parse = (ts: TypeScript, name: string, text: string): TS.SourceFile =>
  ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

function namesDeclaredBy(ts: TypeScript, statement: TS.Statement): string[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as TS.DeclarationStatement];
  return declarations.flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

function namesUsedBy(ts: TypeScript, statements: readonly TS.Statement[]): Set<string> {
  const isReference = (node: TS.Node): node is TS.Identifier =>
    ts.isIdentifier(node) &&
    ((node.parent as TS.NamedDeclaration).name !== node ||
      ts.isShorthandPropertyAssignment(node.parent) ||
      ts.isExportSpecifier(node.parent));
  const nodes = statements.flatMap((statement) => descendantsOf(statement));
  return new Set(nodes.filter(isReference).map(({ text }) => text));
}

/** Drops what a file no longer uses, and merges and sorts its imports, wherever they stand. */
export function tidy(ts: TypeScript, name: string, text: string): string {
  const file = parse(ts, name, text);
  const others = file.statements.filter((statement) => !ts.isImportDeclaration(statement));
  const used = namesUsedBy(ts, others);
  const unused = others.filter((statement) => {
    const names = namesDeclaredBy(ts, statement);
    const isExported = statement.getText().startsWith('export ');
    return names.length > 0 && !isExported && !names.some((each) => used.has(each));
  });
  if (unused.length > 0) return tidy(ts, name, applyEdits(text, unused.map(removal)));

  const imports = new Map<string, Set<string>>();
  const edits: Edit[] = [];
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const { importClause: clause, moduleSpecifier } = statement;
    const bindings = clause?.namedBindings;
    if (clause?.name || (bindings && !ts.isNamedImports(bindings))) continue;
    const { text: from } = moduleSpecifier as TS.StringLiteral;
    const names = (bindings?.elements ?? [])
      .filter((element) => used.has(element.name.text))
      .map((element) => (clause?.isTypeOnly ? 'type ' : '') + element.getText());
    if (!clause || names.length > 0) {
      const all = [...(imports.get(from) ?? []), ...names];
      imports.set(
        from,
        new Set(all.filter((each) => !all.includes(/^type (.*)/.exec(each)?.[1] ?? ''))),
      );
    }
    edits.push({ start: statement.getStart(), end: statement.end + 1, text: '' });
  }
  const rest = applyEdits(text, edits);
  // Imports that were added at the end go to the top, below the directive.
  const isAtTop =
    edits[0] &&
    others.every((each) => each.end > edits[0]!.start || ts.isExpressionStatement(each));
  const start = isAtTop ? edits[0]!.start : rest.startsWith(directive) ? directive.length + 1 : 0;
  const block = printStatements(
    'import',
    new Map([...imports].sort(([a], [b]) => (a < b ? -1 : 1))),
  );
  const body = rest.slice(start).trim();
  return `${rest.slice(0, start)}${block}${block && '\n\n'}${body}\n`.replace(/\n{3,}/g, '\n\n');
}

/** `entry` and the files that it reaches, each after those that it imports. */
export function reachedFrom(files: Files, entry: string, seen = new Set<string>()): string[] {
  if (seen.has(entry)) return [];
  seen.add(entry);
  const imports = importsOf(files[entry]!)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => specifierOf(joinPath(entry, '..', specifier)));
  return [
    ...Object.keys(files)
      .filter((name) => imports.includes(specifierOf(name)))
      .flatMap((name) => reachedFrom(files, name, seen)),
    entry,
  ];
}

/**
 * The scripts in one file, which exports only the View, as React's Fast Refresh needs. Undefined
 * if two of them declare the same name.
 */
export function joinInto(ts: TypeScript, files: Files, view: string): Files | undefined {
  const scripts = reachedFrom(files, view).filter((name) => isScript(name) && !isShared(name));
  const own = scripts.map(specifierOf);
  const origins = new Map<string, string>();
  const parts = [];
  for (const name of scripts) {
    const edits: Edit[] = [];
    for (const statement of parse(ts, name, files[name]!).statements) {
      const [from] = importsOf(statement.getText());
      if (from && own.includes(from)) {
        if (statement.getText().includes(' as ')) return undefined;
        edits.push({ start: statement.getStart(), end: statement.end + 1, text: '' });
        continue;
      }
      const imported = descendantsOf(statement).filter(ts.isImportSpecifier);
      for (const each of [...namesDeclaredBy(ts, statement), ...imported.map((i) => i.name.text)]) {
        if ((origins.get(each) ?? from ?? name) !== (from ?? name)) return undefined;
        origins.set(each, from ?? name);
      }
    }
    const text = applyEdits(files[name]!, edits).replace(directive, '');
    parts.push(name === view ? text : text.replace(/^export /gm, ''));
  }
  const others = Object.entries(files).filter(([name]) => !scripts.includes(name));
  // The empty import marks where the imports go.
  const joined = [directive, `import {} from 'react';`, ...parts].join('\n');
  return { ...Object.fromEntries(others), [view]: tidy(ts, view, joined) };
}
