import ts from 'typescript';

/** A name in a block of code. `line` and `column` count from 0. */
export interface Use {
  name: string;
  line: number;
  column: number;
}

/** The names that a module imports from the runtime, other than under another name. */
export function runtimeImports(source: string): Set<string> {
  const imports = source.matchAll(
    /^\s*import (?:type )?\{([^}]*)\} from ['"]@de-comp\/runtime\b/gm,
  );
  const names = [...imports].flatMap(([, list = '']) => list.split(','));
  return new Set(names.map((name) => name.trim().replace(/^type /, '')));
}

/** Not the `failure` of `result.failure`, `{ failure: … }` or `const failure`. */
function isReference(node: ts.Identifier): boolean {
  const { name, propertyName } = node.parent as { name?: ts.Node; propertyName?: ts.Node };
  return name !== node && propertyName !== node;
}

/** Whether a scope around `node` declares its name again, as `({ failure }) => …` does. */
function isShadowed(node: ts.Identifier, declarations: ts.Identifier[]): boolean {
  const isScope = (each: ts.Node): boolean => ts.isBlock(each) || ts.isFunctionLike(each);
  return declarations.some((declared) => {
    const scope = ts.findAncestor(declared, isScope) ?? declared.getSourceFile();
    return declared.text === node.text && scope.pos <= node.pos && node.end <= scope.end;
  });
}

function referencesIn(file: ts.SourceFile, names: ReadonlySet<string>): ts.Identifier[] {
  const found: ts.Identifier[] = [];
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node) && names.has(node.text)) found.push(node);
    if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  }
  visit(file);
  const declarations = found.filter((node) => {
    const { parent } = node;
    const declares =
      ts.isVariableDeclaration(parent) ||
      ts.isParameter(parent) ||
      ts.isBindingElement(parent) ||
      ts.isTypeParameterDeclaration(parent);
    return declares && parent.name === node;
  });
  return found.filter((node) => isReference(node) && !isShadowed(node, declarations));
}

/**
 * The first use of each of `names` in `shown`, which is some of the lines of `source`. Only the
 * whole source can be parsed, so its lines are found again by their text.
 */
export function usesIn(
  source: string,
  shown: string,
  language: string,
  names: ReadonlySet<string> = runtimeImports(source),
): Use[] {
  if (!/^(tsx?|typescript)$/.test(language) || names.size === 0) return [];
  const path = language === 'tsx' ? 'code.tsx' : 'code.ts';
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const sourceLines = source.split('\n');
  const shownLines = shown.split('\n');

  const uses = referencesIn(file, names).flatMap((node) => {
    const position = file.getLineAndCharacterOfPosition(node.getStart());
    const text = sourceLines[position.line]!;
    const line = shownLines.findIndex((each) => each.trim() === text.trim());
    if (line < 0) return [];
    const column = position.character - text.search(/\S/) + shownLines[line]!.search(/\S/);
    return [{ name: node.text, line, column }];
  });
  return uses
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .filter((use, index) => uses.findIndex(({ name }) => name === use.name) === index);
}
