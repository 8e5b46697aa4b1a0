import ts from 'typescript';
import { fileName as baseName } from '../../shared/paths.ts';
import type { RenameResult } from '../protocol/worker-api.ts';
import { fileSpanOf, nodeAt } from './syntax.ts';

const identifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const memberKinds: string[] = [
  'property',
  'method',
  'getter',
  'setter',
  'enum member',
  'JSX attribute',
];

function isReserved(name: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) ?? 0;
  const { FirstReservedWord, LastFutureReservedWord, AwaitKeyword } = ts.SyntaxKind;
  return (kind >= FirstReservedWord && kind <= LastFutureReservedWord) || kind === AwaitKeyword;
}

function findNameError(name: string, nodes: ts.Node[], kind: string): string | undefined {
  const isPrivate = nodes.some(ts.isPrivateIdentifier);
  if (isPrivate && !name.startsWith('#')) return 'A private name starts with #.';
  if (!identifier.test(isPrivate ? name.slice(1) : name)) {
    return 'Use letters, digits, _ and $, and do not start with a digit.';
  }
  if (!memberKinds.includes(kind) && isReserved(name)) return `“${name}” is a reserved word.`;
  const isComponent = nodes.some(
    (node) => ts.isJsxOpeningLikeElement(node.parent) && node.parent.tagName === node,
  );
  if (isComponent && /^[a-z]/.test(name)) return 'Start a component’s name with a capital letter.';
  return undefined;
}

/**
 * TypeScript's default mode keeps `{ name }` working, but stops at an import or a re-export with
 * `as`. A package's `index.ts` would then keep the old name, so the rename continues from there.
 */
function findLocations(
  service: ts.LanguageService,
  root: string,
  fileName: string,
  position: number,
): readonly ts.RenameLocation[] {
  const find = (file: string, at: number, addsAliases: boolean): readonly ts.RenameLocation[] =>
    service.findRenameLocations(file, at, false, false, {
      providePrefixAndSuffixTextForRename: addsAliases,
    }) ?? [];

  const withAliases = find(fileName, position, true);
  const alias = withAliases.find((location) => {
    const parent = nodeAt(service, location)?.parent;
    return parent && ts.isImportOrExportSpecifier(parent) && !parent.propertyName;
  });
  if (!alias) return withAliases;

  const everywhere = find(alias.fileName, alias.textSpan.start, false);
  // A library's export can only be given a local alias.
  if (everywhere.some((location) => !location.fileName.startsWith(root))) {
    return find(alias.fileName, alias.textSpan.start, true);
  }
  return everywhere.map((location) => {
    const node = nodeAt(service, location);
    if (node && ts.isShorthandPropertyAssignment(node.parent)) {
      return { ...location, prefixText: `${node.getText()}: ` };
    }
    return location;
  });
}

/** Whether a name is looked up in the scopes around it, and not in an object or another module. */
function isInScope(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name !== node;
  if (ts.isImportSpecifier(parent)) return parent.name === node;
  return !ts.isExportSpecifier(parent) || !parent.parent.parent.moduleSpecifier;
}

/** Whether `name` already means something at `node`. A global counts only if the file uses it. */
function isTaken(checker: ts.TypeChecker, node: ts.Node, name: string, isMember: boolean): boolean {
  if (isMember) {
    const owner = ts.isPropertyAccessExpression(node.parent)
      ? node.parent.expression
      : node.parent.parent;
    const hasMembers =
      ts.isExpression(owner) || ts.isClassLike(owner) || ts.isTypeElement(node.parent);
    return hasMembers && checker.getTypeAtLocation(owner).getProperty(name) !== undefined;
  }
  if (!isInScope(node)) return false;
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  if (checker.resolveName(name, node, meaning, true)) return true;
  const global = checker.resolveName(name, node, meaning, false);
  const usesGlobal = (each: ts.Node): boolean | undefined =>
    ts.isIdentifier(each) && each.text === name
      ? checker.getSymbolAtLocation(each) === global ||
        ts.isShorthandPropertyAssignment(each.parent)
      : ts.forEachChild(each, usesGlobal);
  return Boolean(global && usesGlobal(node.getSourceFile()));
}

/** The edits that rename the symbol at `position` in every file, or why that cannot be done. */
export function renameSymbol(
  service: ts.LanguageService,
  root: string,
  path: string,
  position: number,
  newName: string,
): RenameResult {
  const info = service.getRenameInfo(root + path, position, {
    allowRenameOfImportPath: false,
    providePrefixAndSuffixTextForRename: true,
  });
  if (!info.canRename) return { error: info.localizedErrorMessage };

  const locations = findLocations(service, root, root + path, position);
  if (locations.some(({ fileName }) => !fileName.startsWith(root))) {
    return { error: 'A library declares this name, so it cannot be renamed.' };
  }
  const nodes = locations.flatMap((location) => nodeAt(service, location) ?? []);
  // TypeScript finds only some of the places where a string is used.
  if (nodes.every(ts.isStringLiteralLike)) {
    return { error: 'This is a string, not a name. Use Replace in files to change it.' };
  }
  const error = findNameError(newName, nodes, info.kind);
  if (error) return { error };
  const checker = service.getProgram()?.getTypeChecker();
  const isMember = memberKinds.includes(info.kind);
  const taken = checker && nodes.find((node) => isTaken(checker, node, newName, isMember));
  if (taken) {
    const file = taken.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(taken.getStart());
    const place = `${baseName(file.fileName)}, line ${line + 1}`;
    return { error: `“${newName}” already means something else in ${place}.` };
  }

  const edits = locations.map((location) => ({
    ...fileSpanOf(root, location),
    insert: (location.prefixText ?? '') + newName + (location.suffixText ?? ''),
  }));
  return { edits: [...new Map(edits.map((edit) => [`${edit.path}:${edit.from}`, edit])).values()] };
}
