// Reads a component's View contract, blocs and Widgets from their types.
import type TS from 'typescript';
import type { Name } from '../../../generator/name.ts';
import { UserError } from '../../../user-error.ts';
import type { Compilation } from './compiler.ts';

/** Something that a package exports. */
export interface Export {
  readonly name: string;
  readonly from: string;
  readonly symbol: TS.Symbol;
}

/** A property or a parameter. The type of an optional one leaves out `undefined`. */
export interface Member {
  readonly name: string;
  readonly type: TS.Type;
  readonly isOptional: boolean;
}

export interface BlocInfo {
  /** Its name in the View contract. */
  readonly key: string;
  readonly class: Export;
  readonly parameters: readonly Member[];
  readonly localization: TS.Type | undefined;
  /** The `type` of each Action. */
  readonly actions: readonly string[];
  /** The data of its `initialize` event, if it has that event. */
  readonly initialize: readonly Member[] | undefined;
}

export interface ComponentInfo {
  /** More than one if the package has several components side by side. */
  readonly contracts: readonly Export[];
  readonly blocs: readonly BlocInfo[];
  readonly widgets: readonly (Export & { readonly props: readonly Member[] })[];
  /** Of the component, and then of each package that it imports. */
  readonly exports: readonly Export[];
}

export const variantsOf = (type: TS.Type): readonly TS.Type[] =>
  type.isUnion() ? type.types : [type];

export function typeOfMember(
  { checker }: Compilation,
  type: TS.Type | undefined,
  name: string,
): TS.Type | undefined {
  const symbol = type?.getProperty(name);
  return symbol && checker.getTypeOfSymbol(symbol);
}

function toMember({ checker }: Compilation, symbol: TS.Symbol, isOptional: boolean): Member {
  const type = checker.getTypeOfSymbol(symbol);
  const { name } = symbol;
  return { name, isOptional, type: isOptional ? checker.getNonNullableType(type) : type };
}

export function membersOf(compilation: Compilation, type: TS.Type): Member[] {
  const { Optional } = compilation.ts.SymbolFlags;
  return type
    .getProperties()
    .map((symbol) => toMember(compilation, symbol, (symbol.flags & Optional) !== 0));
}

export function parametersOf(compilation: Compilation, signature: TS.Signature): Member[] {
  const { ts, checker } = compilation;
  return signature.parameters.map((symbol, index) => {
    const node = symbol.valueDeclaration;
    const isOptional =
      !!node &&
      ts.isParameter(node) &&
      (checker.isOptionalParameter(node) || !!node.dotDotDotToken);
    // The compiler calls a destructured parameter `__0`.
    const name = symbol.name.startsWith('__') ? `options${index || ''}` : symbol.name;
    return { ...toMember(compilation, symbol, isOptional), name };
  });
}

function exportsOf({ ts, program, checker, entries }: Compilation, from: string): Export[] {
  const file = program.getSourceFile(entries.get(from) ?? '');
  const module = file && checker.getSymbolAtLocation(file);
  return (module ? checker.getExportsOfModule(module) : [])
    .filter(({ name }) => name !== 'default')
    .map((symbol) => ({
      name: symbol.name,
      from,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
}

/** Each message of a union of Events or Actions, by its `type`. */
function messagesOf(compilation: Compilation, union: TS.Type | undefined): Map<string, TS.Type> {
  return new Map(
    (union ? variantsOf(union) : []).flatMap((message) => {
      const types = typeOfMember(compilation, message, 'type');
      return (types ? variantsOf(types) : []).flatMap((type) =>
        type.isStringLiteral() ? [[type.value, message] as const] : [],
      );
    }),
  );
}

function readBloc(
  compilation: Compilation,
  exports: readonly Export[],
  { name: key, type }: Member,
): BlocInfo {
  const { checker } = compilation;
  const [constructor] = type.getConstructSignatures();
  const exported = exports.find(({ symbol }) => symbol === type.getSymbol());
  if (!constructor) {
    throw new UserError(`"${key}" in the View contract is not a bloc class. Nothing was written.`);
  }
  if (!exported) {
    throw new UserError(
      `${exports[0]!.from} does not export ${type.getSymbol()?.name}, which the View builds. Nothing was written.`,
    );
  }
  const instance = constructor.getReturnType();
  const actions = typeOfMember(compilation, instance, 'actions') as TS.TypeReference | undefined;
  const [add] = typeOfMember(compilation, instance, 'add')?.getCallSignatures() ?? [];
  const events = messagesOf(compilation, add && parametersOf(compilation, add)[0]?.type);
  const initialize = events.get('initialize');
  return {
    key,
    class: exported,
    parameters: parametersOf(compilation, constructor),
    localization: typeOfMember(compilation, instance, 'localization'),
    actions: [...messagesOf(compilation, actions && checker.getTypeArguments(actions)[0]).keys()],
    initialize:
      initialize && membersOf(compilation, initialize).filter(({ name }) => name !== 'type'),
  };
}

export function readComponent(
  compilation: Compilation,
  packageName: string,
  { camel, pascal }: Name,
): ComponentInfo {
  const { checker, entries } = compilation;
  if (!entries.has(packageName)) {
    throw new UserError(
      `${packageName} cannot be imported. Its package.json needs "exports": "./src/index.ts", and that file. Nothing was written.`,
    );
  }
  const own = exportsOf(compilation, packageName);
  const others = [...entries.keys()].filter((from) => from !== packageName);
  const exports = [...own, ...others.flatMap((from) => exportsOf(compilation, from))];
  const typeOf = ({ symbol }: Export): TS.Type => checker.getTypeOfSymbol(symbol);
  const blocsOf = (contract: Export): Member[] =>
    membersOf(compilation, typeOfMember(compilation, typeOf(contract), 'blocs')!);

  // The contract that is named after the package, or else each that no other contains.
  const all = own.filter((each) => typeOf(each).getSymbol()?.name === 'ViewContract');
  const named = all.filter(({ name }) => name === `${camel}Contract`);
  const contracts: Export[] = [];
  const blocs: Member[] = [];
  const largestFirst = all.toSorted((a, b) => blocsOf(b).length - blocsOf(a).length);
  for (const contract of named.length > 0 ? named : largestFirst) {
    const isKnown = ({ name, type }: Member): boolean =>
      blocs.some((bloc) => bloc.name === name || bloc.type === type);
    if (blocsOf(contract).some(isKnown)) continue;
    contracts.push(contract);
    blocs.push(...blocsOf(contract));
  }
  if (contracts.length === 0) {
    throw new UserError(
      `${packageName} exports no View contract, such as ${camel}Contract = viewContract({ ${camel}: ${pascal}Bloc }). Nothing was written.`,
    );
  }

  const candidates = own.filter(({ name }) => name.endsWith('Widget'));
  const widgetsNamed = (start: string): Export[] =>
    candidates.filter(({ name }) => name.toLowerCase() === `${start}widget`.toLowerCase());
  const widgets = [
    contracts.flatMap(({ name }) => widgetsNamed(name.replace(/(View)?Contract$/, ''))),
    widgetsNamed(camel),
    candidates,
  ].find((found) => found.length > 0);
  if (!widgets) {
    throw new UserError(
      `${packageName} exports no Widget, such as ${pascal}Widget. Nothing was written.`,
    );
  }

  return {
    contracts,
    exports,
    blocs: blocs.map((bloc) => readBloc(compilation, exports, bloc)),
    widgets: widgets.map((widget) => {
      const [signature] = typeOf(widget).getCallSignatures();
      const [props] = signature ? parametersOf(compilation, signature) : [];
      const members = props ? membersOf(compilation, variantsOf(props.type)[0]!) : [];
      return { ...widget, props: members.filter(({ isOptional }) => !isOptional) };
    }),
  };
}
