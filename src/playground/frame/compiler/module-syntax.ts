// Rewrites `import` and `export` as calls on `$$`, which is the file's `ModuleContext`.
import type * as Tree from 'estree';
import type MagicString from 'magic-string';
import { lineAt } from './source-fault.ts';
import { rangeOf } from './syntax-tree.ts';

export interface ImportedName {
  name: string;
  line: number;
  /** The variable that holds it. A re-export has none. */
  local?: string;
}

export interface Import {
  specifier: string;
  line: number;
  names: ImportedName[];
}

export interface ModuleSyntax {
  imports: Import[];
  /** The code that reads each imported variable. */
  bindings: Map<string, string>;
  /** Runs before any file's body, so that hoisted functions can be called in an import cycle. */
  prologue: string;
}

/** The variable that holds a default export which has no name of its own. */
export const defaultName = '$$default';

const quote = JSON.stringify;

function nameOf(node: Tree.Identifier | Tree.Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** `declaredNames` gives the variables of a declaration, which may be a destructuring pattern. */
export function rewriteModuleSyntax(
  program: Tree.Program,
  output: MagicString,
  declaredNames: (declaration: Tree.Node) => string[],
): ModuleSyntax {
  const source = output.original;
  const imports: Import[] = [];
  const bindings = new Map<string, string>();
  const exported: [name: string, value: string][] = [];
  const statements: string[] = [];

  const lineOf = (node: Tree.BaseNode): number => lineAt(source, rangeOf(node)[0]);

  function replace(start: number, end: number, text: string): void {
    output.update(start, end, text + '\n'.repeat(source.slice(start, end).split('\n').length - 1));
  }

  function addImport(from: Tree.Literal): {
    namespace: string;
    read: (name: string, node: Tree.BaseNode, local?: string) => string;
  } {
    const namespace = `$$${imports.length}`;
    const names: ImportedName[] = [];
    imports.push({ specifier: String(from.value), line: lineOf(from), names });
    statements.push(`const ${namespace}=$$.namespace(${quote(from.value)})`);
    function read(name: string, node: Tree.BaseNode, local?: string): string {
      names.push({ name, line: lineOf(node), local });
      return /^[\w$]+$/.test(name) && !/^\d/.test(name)
        ? `${namespace}.${name}`
        : `${namespace}[${quote(name)}]`;
    }
    return { namespace, read };
  }

  function rewriteDefault(node: Tree.ExportDefaultDeclaration): void {
    const [start, end] = rangeOf(node);
    const value = node.declaration;
    const [valueStart, valueEnd] = rangeOf(value);
    const isDeclaration = value.type === 'FunctionDeclaration' || value.type === 'ClassDeclaration';
    if (isDeclaration && value.id) {
      replace(start, valueStart, ';');
      exported.push(['default', value.id.name]);
      return;
    }
    exported.push(['default', defaultName]);
    if (value.type === 'FunctionDeclaration') {
      const keyword = `${value.async ? 'async ' : ''}function${value.generator ? '*' : ''}`;
      const [first] = value.params;
      const parameters = first ? rangeOf(first)[0] : rangeOf(value.body)[0];
      replace(start, parameters, `;${keyword} ${defaultName}(${first ? '' : ')'}`);
      statements.push(`$$.nameDefault(${defaultName})`);
    } else {
      // As a property, a function or class gets the name "default", as it does in a real module.
      replace(start, valueStart, `;const{default:${defaultName}}={default:(`);
      if (end > valueEnd) replace(valueEnd, end, ')};');
      else output.appendLeft(end, ')};');
    }
  }

  for (const node of program.body) {
    const [start, end] = rangeOf(node);
    if (node.type === 'ImportDeclaration') {
      const { namespace, read } = addImport(node.source);
      for (const specifier of node.specifiers) {
        const { name: local } = specifier.local;
        if (specifier.type === 'ImportNamespaceSpecifier') bindings.set(local, namespace);
        else {
          const name = 'imported' in specifier ? nameOf(specifier.imported) : 'default';
          bindings.set(local, read(name, specifier, local));
        }
      }
      replace(start, end, ';');
    } else if (node.type === 'ExportAllDeclaration') {
      const { namespace } = addImport(node.source);
      if (node.exported) exported.push([nameOf(node.exported), namespace]);
      else statements.push(`$$.exportAll(${quote(node.source.value)})`);
      replace(start, end, ';');
    } else if (node.type === 'ExportDefaultDeclaration') {
      rewriteDefault(node);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const name of declaredNames(node.declaration)) exported.push([name, name]);
      replace(start, rangeOf(node.declaration)[0], ';');
    } else if (node.type === 'ExportNamedDeclaration') {
      const from = node.source && addImport(node.source);
      for (const specifier of node.specifiers) {
        const local = nameOf(specifier.local);
        exported.push([nameOf(specifier.exported), from ? from.read(local, specifier) : local]);
      }
      replace(start, end, ';');
    }
  }

  for (const [name, value] of exported) {
    statements.push(`$$.export(${quote(name)},()=>${bindings.get(value) ?? value})`);
  }
  return { imports, bindings, prologue: statements.join(';') };
}
