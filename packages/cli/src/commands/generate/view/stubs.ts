// Writes a placeholder for any type: text from a member's name, a method that is left to do, or
// an empty value.
import type TS from 'typescript';
import {
  array,
  arrow,
  block,
  call,
  literal,
  object,
  property,
  tallObject,
  type Code,
} from './code.ts';
import type { Compilation } from './compiler.ts';
import { membersOf, parametersOf, variantsOf, type Export, type Member } from './contracts.ts';

export interface Writer extends Compilation {
  readonly exports: readonly Export[];
  /** Imports a name into the file that is being written, and gives its name there. */
  use(name: string, from: string, kind?: 'type'): string;
}

/** What stands for a value that cannot be made up. */
const unknownValue = 'undefined as never';

const builtIn = new Map([
  ['Date', 'new Date(0)'],
  ['Map', 'new Map()'],
  ['ReadonlyMap', 'new Map()'],
  ['Set', 'new Set()'],
  ['ReadonlySet', 'new Set()'],
  // Pending for ever: to answer would claim that something was read or saved.
  ['Promise', 'new Promise(() => {})'],
  ['PromiseLike', 'new Promise(() => {})'],
  ['AsyncIterable', '(async function* () {})()'],
  ['AsyncGenerator', '(async function* () {})()'],
  ['Iterable', '[]'],
]);

/** `failureTitle` as `Failure title`. */
export function asSentence(name: string): string {
  const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|[^\p{L}\d]+/gu, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

export const isFunction = (type: TS.Type): boolean => type.getCallSignatures().length > 0;

export const acceptsText = ({ ts }: Compilation, type: TS.Type): boolean =>
  variantsOf(type).some(({ flags }) => flags & ts.TypeFlags.String);

/** An object that a literal can stand for: no array, function, class instance or built-in. */
export function isPlainObject(compilation: Compilation, type: TS.Type): boolean {
  const { ts, checker, program } = compilation;
  if (type.isIntersection()) return type.types.every((part) => isPlainObject(compilation, part));
  if (!(type.flags & ts.TypeFlags.Object) || isFunction(type)) return false;
  if (checker.isArrayType(type) || checker.isTupleType(type)) return false;
  const isLibrary = (node: TS.Node): boolean =>
    program.isSourceFileDefaultLibrary(node.getSourceFile()) && ts.isInterfaceDeclaration(node);
  const isHidden = (node: TS.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
  const symbol = type.getSymbol();
  return (
    symbol?.name !== 'Observable' &&
    !symbol?.declarations?.some(isLibrary) &&
    !type
      .getProperties()
      .some(({ name, declarations }) => /^(#|__[@#])/.test(name) || declarations?.some(isHidden))
  );
}

/** The emptiest value of a type. `outer` holds the types that it is inside, to end a recursion. */
export function blank(writer: Writer, type: TS.Type, outer: readonly TS.Type[] = []): Code {
  const { ts, checker } = writer;
  const { TypeFlags: Flags } = ts;
  const inner = (part: TS.Type): Code => blank(writer, part, [...outer, type]);
  const has = (flags: TS.TypeFlags): boolean => variantsOf(type).some((one) => one.flags & flags);

  if (has(Flags.Undefined | Flags.Void | Flags.Any | Flags.Unknown)) return 'undefined';
  if (has(Flags.Null)) return 'null';
  if (outer.includes(type) || outer.length > 8) return unknownValue;
  if (type.isUnion()) {
    const values = type.types.map(inner);
    const isKnown = (value: Code): boolean => !JSON.stringify(value).includes(unknownValue);
    return values.find(isKnown) ?? values[0]!;
  }
  if (has(Flags.EnumLike)) {
    const { name } = checker.getBaseTypeOfLiteralType(type).symbol;
    const owner = writer.exports.find((each) => each.name === name);
    if (owner && name !== type.symbol.name) {
      return `${writer.use(name, owner.from)}.${type.symbol.name}`;
    }
    return type.isLiteral() ? `${literalOf(type)} as never` : unknownValue;
  }
  if (type.isStringLiteral()) return literal(type.value);
  if (has(Flags.Literal)) return checker.typeToString(type);
  if (has(Flags.String)) return "''";
  if (has(Flags.Number)) return '0';
  if (has(Flags.BigInt)) return '0n';
  if (checker.isArrayType(type)) return '[]';
  if (checker.isTupleType(type)) {
    const tuple = type as TS.TupleTypeReference;
    return array(checker.getTypeArguments(tuple).slice(0, tuple.target.minLength).map(inner));
  }
  if (isFunction(type)) {
    const result = inner(type.getCallSignatures()[0]!.getReturnType());
    return result === 'undefined' ? '() => {}' : arrow([], result);
  }
  if (type.getSymbol()?.name === 'Observable') return writer.use('NEVER', 'rxjs');

  const exported = writer.exports.find(({ symbol }) => symbol === type.getSymbol());
  const isAbstract = (node: TS.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract) !== 0;
  if (exported && type.isClass() && !exported.symbol.declarations?.some(isAbstract)) {
    const [constructor] = checker.getTypeOfSymbol(exported.symbol).getConstructSignatures();
    const required = parametersOf(writer, constructor!).filter(({ isOptional }) => !isOptional);
    return call(
      `new ${writer.use(exported.name, exported.from)}`,
      required.map((parameter) => inner(parameter.type)),
    );
  }
  if (isPlainObject(writer, type)) return blankObject(writer, membersOf(writer, type), inner);
  // A branded string or number.
  const base =
    type.isIntersection() && type.types.find(({ flags }) => flags & (Flags.String | Flags.Number));
  if (base) return [inner(base), ' as never'];
  return builtIn.get(type.getSymbol()?.name ?? '') ?? unknownValue;
}

const literalOf = ({ value }: TS.LiteralType): string =>
  typeof value === 'string' ? literal(value) : String(value);

export function blankObject(
  writer: Writer,
  members: readonly Member[],
  valueOf = (type: TS.Type): Code => blank(writer, type),
): Code {
  return object(
    members
      .filter(({ isOptional }) => !isOptional)
      .map(({ name, type }) => property(name, valueOf(type))),
  );
}

/** Text for a member of a localization contract, made from its name. */
export function textStub(writer: Writer, { name, type }: Member, depth = 0): Code {
  const words = asSentence(name);
  if (acceptsText(writer, type)) return literal(words);
  if (isPlainObject(writer, type) && depth < 8) {
    const entry = (member: Member): Code =>
      property(member.name, textStub(writer, member, depth + 1));
    return tallObject(membersOf(writer, type).map(entry));
  }
  const [signature, ...overloads] = type.getCallSignatures();
  if (!signature || !acceptsText(writer, signature.getReturnType())) return blank(writer, type);

  const { StringLike, NumberLike } = writer.ts.TypeFlags;
  const parameters = overloads.length > 0 ? [] : parametersOf(writer, signature);
  const end = parameters.findIndex(
    ({ type, isOptional }) =>
      isOptional || !variantsOf(type).every(({ flags }) => flags & (StringLike | NumberLike)),
  );
  const shown = parameters.slice(0, end < 0 ? undefined : end).map(({ name }) => name);
  const values = shown.map((parameter) => `\${${parameter}}`).join(', ');
  return arrow(shown, values ? `\`${words}: ${values}\`` : literal(words));
}

/** A member of a repository, under a comment that says what is left to do. */
export function repositoryStub(writer: Writer, owner: string, member: Member, depth = 0): Code {
  const { ts, checker } = writer;
  const { name, type } = member;
  const path = `${owner}.${name}`;
  const describe = (what: TS.Type): string =>
    checker.typeToString(what, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope);

  if (isPlainObject(writer, type) && depth < 8) {
    const entry = (inner: Member): Code => repositoryStub(writer, path, inner, depth + 1);
    return property(name, tallObject(membersOf(writer, type).map(entry)));
  }
  const [signature, ...overloads] = type.getCallSignatures();
  if (!signature) return [`// TODO: give ${describe(type)}\n`, property(name, blank(writer, type))];

  const result = signature.getReturnType();
  const isOverloaded = overloads.length > 0;
  const names = isOverloaded ? [] : parametersOf(writer, signature).map((each) => each.name);
  const isVoid = (result.flags & ts.TypeFlags.Void) !== 0;
  const value = [blank(writer, result), isOverloaded ? ' as never' : ''];
  const lines: Code[] = [
    [call('console.warn', [literal(`${path} is not written yet.`), ...names]), ';'],
    ...(isVoid && !isOverloaded ? [] : [['return ', value, ';']]),
  ];
  return [
    isVoid ? '// TODO: write this.\n' : `// TODO: return ${describe(result)}\n`,
    property(name, block(`(${names.join(', ')}) => {`, lines, '}')),
  ];
}

export const handlerStub = (action: string): Code =>
  property(action, arrow(['action'], 'console.info(action)'));

export const handlersComment = '// TODO: navigate here, or send an event to another bloc.';
