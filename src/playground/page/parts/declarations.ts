// Lists a project's top-level declarations and what each refers to, with the editor's own parser.
import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript';

type Node = ReturnType<typeof tsxLanguage.parser.parse>['topNode'];

export interface Declaration {
  /** For a statement that declares nothing, its file's name. */
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly isType: boolean;
  /** Whether it has a method or is a function. */
  readonly hasFunction: boolean;
  /** Every name in it. */
  readonly uses: readonly string[];
  /** The types that it says it is, returns or implements. */
  readonly fulfils: readonly string[];
  /** For a class, the types in each parameter of its constructor. */
  readonly parameters: readonly string[][];
  /** Its calls and `new` expressions, with the names in each argument. */
  readonly calls: readonly { callee: string; isNew: boolean; args: string[][] }[];
  /** The module and the exported name of each name that its file imports. */
  readonly imports: ReadonlyMap<string, { from: string; name: string }>;
}

function descendants(node: Node, names: string[]): Node[] {
  const found: Node[] = [];
  node.cursor().iterate((each) => void (names.includes(each.name) && found.push(each.node)));
  return found;
}

function children(node: Node | null | undefined): Node[] {
  const found: Node[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) found.push(child);
  return found;
}

function hasAncestor(node: Node, names: string[]): boolean {
  return (
    node.parent !== null && (names.includes(node.parent.name) || hasAncestor(node.parent, names))
  );
}

export function readDeclarations(path: string, text: string): Declaration[] {
  const { parser } = path.endsWith('.tsx') ? tsxLanguage : typescriptLanguage;
  const statements = children(parser.parse(text).topNode);
  const textOf = (node: Node | null | undefined): string => text.slice(node?.from, node?.to ?? 0);
  const namesIn = (node: Node): string[] =>
    descendants(node, ['VariableName', 'TypeName', 'JSXIdentifier']).map(textOf);

  const imports = new Map(
    statements
      .filter(({ name }) => name === 'ImportDeclaration')
      .flatMap((statement) =>
        descendants(statement, ['VariableDefinition']).map((local) => {
          const exported = local.prevSibling?.name === 'as' ? local.prevSibling.prevSibling : local;
          const from = textOf(statement.getChild('String')).slice(1, -1);
          return [textOf(local), { from, name: textOf(exported) }] as const;
        }),
      ),
  );

  return statements
    .filter(({ name }) => !/Import|Comment/.test(name))
    .map((statement) => {
      const node =
        (statement.name === 'ExportDeclaration' && statement.getChild('Statement')) || statement;
      const definition = node.getChild('VariableDefinition') ?? node.getChild('TypeDefinition');
      const constructor = descendants(node, ['MethodDeclaration']).find(
        (method) => textOf(method.getChild('PropertyDefinition')) === 'constructor',
      );
      return {
        name: textOf(definition) || path.split('/').at(-1)!,
        path,
        line: text.slice(0, statement.from).split('\n').length,
        isType: definition?.name === 'TypeDefinition',
        hasFunction: descendants(node, ['ParamList']).length > 0,
        uses: namesIn(node),
        fulfils: descendants(node, ['TypeName'])
          .filter((type) => !hasAncestor(type, ['ParamList', 'Block', 'ClassBody']))
          .map(textOf),
        parameters: (constructor?.getChild('ParamList')?.getChildren('TypeAnnotation') ?? []).map(
          namesIn,
        ),
        calls: descendants(node, ['CallExpression', 'NewExpression']).map((call) => ({
          callee: textOf(call.getChild('VariableName')),
          isNew: call.name === 'NewExpression',
          args: (call.getChild('ArgList')?.getChildren('Expression') ?? []).map(namesIn),
        })),
        imports,
      };
    });
}
