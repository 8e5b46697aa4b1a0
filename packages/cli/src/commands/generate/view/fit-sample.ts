// Fits a sample to the contracts as they are now. What still compiles is kept, a member that is
// new or has changed gets a stub, and any other declaration that fails is dropped.
import type TS from 'typescript';
import type { Files } from '../../../generator/files.ts';
import { print, property, type Code } from './code.ts';
import type { Compilation, Compile } from './compiler.ts';
import {
  membersOf,
  typeOfMember,
  type BlocInfo,
  type ComponentInfo,
  type Member,
} from './contracts.ts';
import {
  applyEdits,
  createWriter,
  descendantsOf,
  isScript,
  removal,
  tidy,
  type Edit,
} from './source-files.ts';
import { handlerStub, handlersComment, isPlainObject, repositoryStub, textStub } from './stubs.ts';

/** An exported object that is annotated with its type, such as a repository. */
export interface Implementation {
  readonly name: string;
  readonly file: string;
  readonly type: TS.Type;
}

export interface FittedSample {
  readonly files: Files;
  readonly compilation: Compilation;
  readonly component: ComponentInfo;
  readonly implementations: readonly Implementation[];
  /** The blocs whose Actions each file handles. */
  readonly handled: ReadonlyMap<string, readonly BlocInfo[]>;
}

/** Each round follows a fault one step further. No sample is this deep. */
const maximumRounds = 10;

function fitFile(
  compilation: Compilation,
  component: ComponentInfo,
  file: TS.SourceFile,
): { text: string; implementations: Omit<Implementation, 'file'>[]; handled: BlocInfo[] } {
  const { ts, checker, program } = compilation;
  const writer = createWriter(compilation, component.exports);
  const errors = program.getSemanticDiagnostics(file).map(({ start = 0 }) => start);
  const isIn = (node: TS.Node) => (position: number) => node.pos <= position && position < node.end;
  const hasError = (node: TS.Node): boolean => errors.some(isIn(node));

  /** Rewrites the literal if it has a wrong member or lacks one. */
  function fitLiteral(
    node: TS.ObjectLiteralExpression,
    members: readonly Member[],
    stub: (member: Member) => Code,
  ): Edit[] {
    const nameOf = ({ name }: TS.ObjectLiteralElementLike): string | undefined =>
      (name as TS.Identifier | undefined)?.text;
    const kept = new Map<string, string>();
    const spreads = node.properties.filter(ts.isSpreadAssignment).filter((each) => !hasError(each));
    const isSpread = ({ name, type }: Member): boolean =>
      spreads.some(({ expression }) => {
        const given = typeOfMember(compilation, checker.getTypeAtLocation(expression), name);
        return given && checker.isTypeAssignableTo(checker.getNonNullableType(given), type);
      });
    for (const each of node.properties) {
      const member = members.find(({ name }) => name === nameOf(each));
      if (!member) continue;
      const value = ts.isPropertyAssignment(each) ? each.initializer : each;
      const isNested =
        ts.isObjectLiteralExpression(value) &&
        isPlainObject(compilation, member.type) &&
        member.type.getProperties().length > 0;
      if (hasError(each) && !isNested) continue;
      const edits = isNested ? fitLiteral(value, membersOf(compilation, member.type), stub) : [];
      const after = file.text.length - each.end;
      kept.set(member.name, applyEdits(file.text, edits).slice(each.pos, -after));
    }
    const missing = members.filter((member) => !kept.has(member.name) && !isSpread(member));
    const isSame = node.properties.every((each) =>
      ts.isSpreadAssignment(each)
        ? !hasError(each)
        : kept.get(nameOf(each)!) === each.getFullText(),
    );
    if (isSame && missing.length === 0) return [];

    const line = file.text.slice(file.text.lastIndexOf('\n', node.getStart()) + 1);
    const margin = /^ */.exec(line)![0];
    const entries = [
      ...spreads.map((each) => each.getText()),
      ...[...kept.values()].map((text) => text.trim()),
      ...missing.map((member) => print([stub(member), ','], `${margin}  `).slice(0, -1)),
    ];
    const body = entries.map((entry) => `\n${margin}  ${entry},`).join('');
    return [{ start: node.getStart(), end: node.end, text: `{${body}${body && `\n${margin}`}}` }];
  }

  const implementations: Omit<Implementation, 'file'>[] = [];
  const handled: BlocInfo[] = [];
  const edits = file.statements.flatMap((statement): Edit[] => {
    if (ts.isImportDeclaration(statement) && !hasError(statement.moduleSpecifier)) {
      const names = descendantsOf(statement).filter(ts.isImportSpecifier);
      const text = names.filter((name) => !hasError(name)).map((name) => name.getText());
      const [start, end] = [names[0]?.pos ?? 0, names.at(-1)?.end ?? 0];
      return text.length === 0 && names.length > 0
        ? [removal(statement)]
        : text.length < names.length
          ? [{ start, end, text: text.join(', ') }]
          : [];
    }

    const [variable] = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [];
    if (variable?.type && variable.initializer && statement.getText().startsWith('export ')) {
      const name = variable.name.getText();
      const type = checker.getTypeFromTypeNode(variable.type);
      const value = variable.initializer;
      if (!hasError(variable.type)) implementations.push({ name, type });
      const isContract =
        isPlainObject(compilation, type) && /Localization|Repository/.test(variable.type.getText());
      if (isContract && ts.isObjectLiteralExpression(value)) {
        return fitLiteral(value, membersOf(compilation, type), (member) =>
          variable.type!.getText().includes('Localization')
            ? ['// TODO: write this text.\n', property(member.name, textStub(writer, member))]
            : repositoryStub(writer, name, member),
        );
      }
    }

    const handlers = descendantsOf(statement).flatMap((node) => {
      if (!ts.isCallExpression(node) || node.expression.getText() !== 'useActions') return [];
      const [source, literal] = node.arguments;
      const symbol = source && checker.getTypeAtLocation(source).getSymbol();
      const bloc = component.blocs.find((each) => each.class.symbol === symbol);
      return bloc && literal && ts.isObjectLiteralExpression(literal) ? [{ bloc, literal }] : [];
    });
    const isInHandlers = (position: number): boolean =>
      handlers.some(({ literal }) => isIn(literal)(position));
    if (!errors.filter(isIn(statement)).every(isInHandlers)) return [removal(statement)];
    return handlers.flatMap(({ bloc, literal }) => {
      handled.push(bloc);
      const members = bloc.actions.map((name) => ({
        name,
        type: checker.getAnyType(),
        isOptional: false,
      }));
      return fitLiteral(literal, members, ({ name }) => [
        `${handlersComment}\n`,
        handlerStub(name),
      ]);
    });
  });

  const edited = applyEdits(file.text, edits);
  const text =
    edited === file.text ? edited : tidy(ts, file.fileName, `${edited}\n${writer.imports()}`);
  return { text, implementations, handled };
}

export function fitSample(
  compile: Compile,
  sample: Files,
  packageName: string,
  read: (compilation: Compilation) => ComponentInfo,
): FittedSample {
  let files = sample;
  for (let round = 1; ; round++) {
    const scripts = Object.entries(files).filter(([name]) => isScript(name));
    const compilation = compile({
      ...Object.fromEntries(scripts),
      '_component.ts': `import '${packageName}';`,
    });
    const component = read(compilation);
    const { program } = compilation;
    const fitted = scripts.map(([name], index) => ({
      name,
      ...fitFile(
        compilation,
        component,
        program.getSourceFile(program.getRootFileNames()[index]!)!,
      ),
    }));
    if (fitted.every(({ name, text }) => text === files[name]) || round === maximumRounds) {
      return {
        files,
        compilation,
        component,
        implementations: fitted.flatMap(({ name, implementations }) =>
          implementations.map((each) => ({ ...each, file: name })),
        ),
        handled: new Map(fitted.map(({ name, handled }) => [name, handled])),
      };
    }
    files = { ...files, ...Object.fromEntries(fitted.map(({ name, text }) => [name, text])) };
  }
}
