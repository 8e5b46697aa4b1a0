// Writes whatever the feature's folder still lacks: the View, the Coordinator, and an
// implementation of each contract that the blocs are built with.
import type TS from 'typescript';
import type { Files } from '../../../generator/files.ts';
import type { Name } from '../../../generator/name.ts';
import {
  arrow,
  block,
  call,
  literal,
  object,
  print,
  property,
  tallObject,
  type Code,
} from './code.ts';
import { membersOf, parametersOf, variantsOf, type BlocInfo, type Member } from './contracts.ts';
import type { FittedSample, Implementation } from './fit-sample.ts';
import { createWriter, reachedFrom, specifierOf, tidy } from './source-files.ts';
import {
  acceptsText,
  asSentence,
  blank,
  blankObject,
  handlerStub,
  handlersComment,
  isFunction,
  isPlainObject,
  repositoryStub,
  textStub,
  type Writer,
} from './stubs.ts';

const runtime = '@de-comp/runtime/react';

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const toKebab = (name: string): string => asSentence(name).toLowerCase().replaceAll(' ', '-');

/** A Coordinator that handles nothing yet. */
export const emptyCoordinator = ({ pascal }: Name): string => `'use client';

import type { PropsWithChildren, ReactNode } from 'react';

export function ${pascal}Coordinator({ children }: PropsWithChildren): ReactNode {
  return children;
}
`;

/** Adds handlers before the Coordinator's `return`. */
function withHandlers(sample: FittedSample, coordinator: string, blocs: BlocInfo[]): string {
  const writer = createWriter(sample.compilation, sample.component.exports);
  const calls = blocs.map(({ actions, class: { name, from } }) => {
    const handlers = actions.map((action, index): Code => [
      index === 0 ? `${handlersComment}\n` : '',
      handlerStub(action),
    ]);
    const comment = '// When you add an Action, the type check asks for its handler here.\n';
    const start = `${writer.use('useActions', runtime)}(${writer.use(name, from)}, `;
    return `  ${print([actions.length > 0 ? '' : comment, start, tallObject(handlers), ');'], '  ')}\n\n`;
  });
  const added = coordinator.replace(
    /(?<=export function \w+Coordinator\b[^]*?\n)(?= {2}return )/,
    () => calls.join(''),
  );
  return `${added}\n${writer.imports()}`;
}

/** The contract in `LocalizationInput<Contract>`, or in a plain parameter of that type. */
function localizationIn(type: TS.Type, { localization }: BlocInfo): TS.Type | undefined {
  if (type.aliasSymbol?.name === 'LocalizationInput') return type.aliasTypeArguments?.[0];
  const variants = variantsOf(type);
  const isLive = (variant: TS.Type): boolean => variant.getSymbol()?.name === 'LiveLocalization';
  if (variants.some(isLive)) return variants.find((variant) => !isLive(variant));
  return type === localization && type.getProperties().length > 0 ? type : undefined;
}

function writeView(sample: FittedSample, view: Name): Files {
  const { compilation, component } = sample;
  const { checker } = compilation;
  const writer = createWriter(compilation, component.exports);
  const files: Record<string, string> = {};
  const written: Implementation[] = [];
  /** The blocs that are given an empty value. */
  const incomplete = new Set<BlocInfo>();

  /** Where a value goes: its bloc, and the way to spell its type if no package exports it. */
  type Place = { bloc: BlocInfo; spell: (blocClass: string) => string };

  function implement(
    { bloc, spell }: Place,
    role: string,
    type: TS.Type,
    isText: boolean,
  ): Implementation {
    const owner = bloc === component.blocs[0] ? view.camel : bloc.key.replace(/\W/g, '');
    const taken = [...sample.implementations, ...written].map(({ name }) => name);
    let name = owner + capitalise(role);
    const hasFile = (): boolean => !!sample.files[`${toKebab(name)}.ts`]?.includes('export ');
    for (let count = 2; taken.includes(name) || hasFile(); count++)
      name = owner + capitalise(role) + count;

    const own = createWriter(compilation, component.exports);
    const exported = component.exports.find(
      ({ symbol }) =>
        checker.getDeclaredTypeOfSymbol(symbol) === type &&
        !(type as TS.InterfaceType).typeParameters,
    );
    const annotation = exported
      ? own.use(exported.name, exported.from, 'type')
      : spell(own.use(bloc.class.name, bloc.class.from, 'type'));
    const members = membersOf(compilation, type).map((member) =>
      isText ? property(member.name, textStub(own, member)) : repositoryStub(own, name, member),
    );
    const comment = isText
      ? '// TODO: write the text. Each placeholder is made from its name.'
      : "// Read the app's own data here, and map it to the component's model.";
    const code = print([`export const ${name}: ${annotation} = `, tallObject(members), ';']);
    const file = `${toKebab(name)}.ts`;
    files[file] = `${own.imports()}\n${comment}\n${code}\n`;
    written.push({ name, file, type });
    return written.at(-1)!;
  }

  /** Undefined for an optional one that is better left out. */
  function argument(place: Place, { name, type, isOptional }: Member, depth = 0): Code | undefined {
    const { bloc } = place;
    const text = localizationIn(type, bloc);
    const members = isPlainObject(compilation, type) ? membersOf(compilation, type) : [];
    const isOptions = members.some((member) => localizationIn(member.type, bloc));
    const isData = (member: Member): boolean =>
      isFunction(member.type) || member.type.getSymbol()?.name === 'Observable';
    const isRepository =
      !isOptions && (members.some(isData) || (members.length > 0 && /repository/i.test(name)));

    if (text ? isPlainObject(compilation, text) : isRepository) {
      const exact = sample.implementations.filter((each) => each.type === (text ?? type));
      const fits = (each: Implementation): boolean =>
        !text && checker.isTypeAssignableTo(each.type, type);
      const matches = exact.length > 0 ? exact : sample.implementations.filter(fits);
      const named = matches.find((each) => each.name.startsWith(bloc.key));
      if (isOptional && !text && !named && matches.length > 0) return undefined;
      const spell =
        text && text === bloc.localization ? (of: string) => `${of}['localization']` : place.spell;
      const found =
        named ??
        matches[0] ??
        (text ? undefined : written.find((each) => each.type === type)) ??
        implement(
          { bloc, spell },
          text ? 'localization' : name.replace(/^_+/, ''),
          text ?? type,
          !!text,
        );
      return writer.use(found.name, specifierOf(found.file));
    }
    if (isOptional && !isOptions) return undefined;
    if (members.length === 0 || depth > 1) {
      incomplete.add(bloc);
      return blank(writer, text ?? type);
    }
    return object(
      members.flatMap((member) => {
        const spell = (of: string): string =>
          required(member, `${place.spell(of)}[${literal(member.name)}]`);
        const value = argument({ bloc, spell }, member, depth + 1);
        return value === undefined ? [] : [property(member.name, value)];
      }),
    );
  }

  const factories = component.blocs.map((bloc) => {
    const values = bloc.parameters.map((parameter, index) => {
      const spell = (of: string): string =>
        required(parameter, `ConstructorParameters<typeof ${of}>[${index}]`);
      return argument({ bloc, spell }, parameter);
    });
    const given = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
    const create = call(
      `new ${writer.use(bloc.class.name, bloc.class.from)}`,
      given.map((value) => value ?? 'undefined'),
    );
    return [
      incomplete.has(bloc) ? '// TODO: pass real values.\n' : '',
      property(bloc.key, arrow([], create)),
    ];
  });

  const initialized = component.blocs.flatMap(({ key, initialize }) =>
    initialize ? [{ key, data: blankObject(writer, initialize) }] : [],
  );
  const initialize = initialized.map(({ key, data }) => [
    data === '{}' ? '' : '// TODO: pass the data that it starts with.\n',
    property(key, data),
  ]);

  const declarations: string[] = [];
  const contracts = component.contracts.map(({ name, from }) => writer.use(name, from));
  if (contracts.length > 1) {
    const combined = call(writer.use('viewContract', runtime), ['{}', ...contracts]);
    declarations.push(print(['const contract = ', combined, ';']));
  }
  const widgets = component.widgets.map(({ name, from, props }) => {
    const widget = writer.use(name, from);
    const attributes = props.map((prop) => writeProp(writer, widget, prop, declarations));
    if (attributes.length === 0) return `<${widget} />`;
    return ['{/* TODO: pass real props. */}\n', element(widget, attributes)];
  });

  const coordinator = writer.use(`${view.pascal}Coordinator`, `./${view.kebab}-coordinator`);
  const attributes: Code[] = [
    `contract={${contracts.length > 1 ? 'contract' : contracts[0]}}`,
    ['blocs={', tallObject(factories), '}'],
    ...(initialize.length > 0 ? [['initialize={', object(initialize), '}']] : []),
  ];
  const tree = block(
    block(`<${writer.use('View', runtime)}`, attributes, '>'),
    [block(`<${coordinator}>`, widgets, `</${coordinator}>`)],
    '</View>',
  );
  const signature = `export function ${view.pascal}View(): ${writer.use('ReactNode', 'react', 'type')} {`;
  declarations.push(print(block(signature, [block('return (', [tree], ');')], '}')));
  const text = `'use client';\n\n${writer.imports()}\n${declarations.join('\n\n')}\n`;
  return { ...files, [`${view.kebab}-view.tsx`]: text };
}

const required = ({ isOptional }: Member, type: string): string =>
  isOptional ? `NonNullable<${type}>` : type;

/** A Widget's element, which stands eight columns in. */
function element(name: string, attributes: readonly Code[]): Code {
  const line = print([`<${name}`, attributes.map((attribute) => [' ', attribute]), ' />']);
  return line.length <= 92 && !line.includes('\n') ? line : block(`<${name}`, attributes, '/>');
}

/** A prop that is a component, such as a link, is declared once so that it keeps its identity. */
function writeProp(
  writer: Writer,
  widget: string,
  { name, type }: Member,
  declarations: string[],
): Code {
  if (acceptsText(writer, type)) return `${name}="${asSentence(name)}"`;
  const [signature] = variantsOf(type).find(isFunction)?.getCallSignatures() ?? [];
  if (!signature || !/^[A-Z]/.test(name)) return [`${name}={`, blank(writer, type), '}'];

  const props = parametersOf(writer, signature)[0]?.type;
  const used = ['className', 'children'].filter((prop) => props?.getProperty(prop));
  const local = declarations.some((each) => each.includes(`const ${name}:`)) ? widget + name : name;
  const annotation = `${writer.use('ComponentProps', 'react', 'type')}<typeof ${widget}>['${name}']`;
  const anchor = used.includes('className')
    ? block('<a href="#" className={className}>', ['{children}'], '</a>')
    : '<a href="#">{children}</a>';
  const isLink = name.endsWith('Link') && used.includes('children');
  const value = isLink
    ? block(
        `({ ${used.join(', ')} }) => {`,
        [used.length > 1 ? block('return (', [anchor], ');') : ['return ', anchor, ';']],
        '}',
      )
    : used.includes('children')
      ? arrow(['{ children }'], 'children')
      : '() => null';
  const comment = isLink ? "use the link of the app's router" : 'draw this';
  declarations.push(print([`// TODO: ${comment}.\nconst ${local}: ${annotation} = `, value, ';']));
  return `${name}={${local}}`;
}

/** The feature's files: those of the sample that the View reaches, and the rest written anew. */
export function writeFeature(sample: FittedSample, view: Name): Files {
  const { compilation, component, handled } = sample;
  const [viewFile, coordinatorFile] = [`${view.kebab}-view.tsx`, `${view.kebab}-coordinator.tsx`];
  const has = (file: string, suffix: string): boolean =>
    sample.files[file]?.includes(`export function ${view.pascal}${suffix}(`) ?? false;
  const isHandledIn = (names: string[]) => (bloc: BlocInfo) =>
    names.some((name) => handled.get(name)?.includes(bloc));

  // The type check does not ask for `initialize`, or for a Coordinator.
  function isViewCurrent(): boolean {
    const reached = reachedFrom(sample.files, viewFile);
    const text = reached.map((name) => sample.files[name]).join('');
    const initialized = text.match(/initialize=\{\{[^]*?\}\}/g)?.join() ?? '';
    return component.blocs.every(
      (bloc) =>
        !text.includes(`new ${bloc.class.name}(`) ||
        ((!bloc.initialize || new RegExp(`\\b${bloc.key}\\b`).test(initialized)) &&
          (bloc.actions.length === 0 ||
            reached.includes(coordinatorFile) ||
            isHandledIn(reached)(bloc))),
    );
  }

  const files = {
    ...sample.files,
    ...(has(viewFile, 'View') && isViewCurrent() ? {} : writeView(sample, view)),
  };
  if (!has(coordinatorFile, 'Coordinator')) files[coordinatorFile] = emptyCoordinator(view);
  const reached = reachedFrom(files, viewFile);
  const isHandled = isHandledIn(reached.filter((name) => files[name] === sample.files[name]));
  const built = component.blocs.filter(({ class: { name } }) =>
    reached.some((file) => files[file]!.includes(`new ${name}`)),
  );
  const unhandled = built.filter((bloc) => bloc.actions.length > 0 && !isHandled(bloc));
  const isEmpty = unhandled.length === 0 && files[coordinatorFile] === emptyCoordinator(view);
  files[coordinatorFile] = withHandlers(
    sample,
    files[coordinatorFile]!,
    isEmpty ? built.slice(0, 1) : unhandled,
  );

  const tidied = Object.fromEntries(
    reached.map((name) => [
      name,
      /\.tsx?$/.test(name) ? tidy(compilation.ts, name, files[name]!) : files[name]!,
    ]),
  );
  return Object.fromEntries(reachedFrom(tidied, viewFile).map((name) => [name, tidied[name]!]));
}
