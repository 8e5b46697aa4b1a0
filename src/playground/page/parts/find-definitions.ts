import { isTestFile, type Files } from '../../../shared/example.ts';
import type { Part } from '../../../shared/parts.ts';
import { readDeclarations, type Declaration } from './declarations.ts';

export interface Definition {
  readonly part: Part;
  /** What it is to the component, such as "Repository contract". */
  readonly role: string;
  readonly side: 'component' | 'app';
  readonly name: string;
  readonly path: string;
  readonly line: number;
}

const parsed = new Map<string, { text: string; declarations: Declaration[] }>();

function declarationsOf(files: Files): Declaration[] {
  return Object.entries(files)
    .filter(([path]) => /\.tsx?$/.test(path) && !isTestFile(path))
    .filter(([path]) => !/test-support|devtools-builders/.test(path))
    .flatMap(([path, text]) => {
      if (parsed.get(path)?.text !== text) {
        parsed.set(path, { text, declarations: readDeclarations(path, text) });
      }
      return parsed.get(path)!.declarations;
    });
}

/** What `name` means in a declaration: its file's own, or the nearest to where it is imported from. */
function resolve(
  all: Declaration[],
  { path, imports }: Declaration,
  name: string,
): Declaration | undefined {
  const imported = imports.get(name);
  if (!imported) return all.find((each) => each.path === path && each.name === name);
  const target = imported.from.startsWith('.')
    ? new URL(imported.from, `file:///${path}`).pathname.slice(1)
    : `${imported.from.slice(1)}/`;
  const shared = (each: Declaration): number =>
    [...`${target}\0`].findIndex((character, index) => character !== each.path[index]);
  return all
    .filter((each) => each.name === imported.name && shared(each) > target.indexOf('/'))
    .sort((a, b) => shared(b) - shared(a))[0];
}

/** The code of the component that a Widget and its bloc belong to, and the app's code for it. */
export function findDefinitions(files: Files, widgetName: string, blocName?: string): Definition[] {
  const all = declarationsOf(files);
  const resolveAll = (from: Declaration, names: readonly string[]): Declaration[] =>
    [...new Set(names)].flatMap((name) => resolve(all, from, name) ?? []);
  const found: Definition[] = [];
  const add = (side: Definition['side'], part: Part, role: string, list: Declaration[]): void => {
    for (const { name, path, line } of new Set(list))
      found.push({ side, part, role, name, path, line });
  };

  const widget = all.find(({ name }) => name === widgetName);
  if (!widget) return [];
  // A Widget may reach its Layouts through a helper or a table of defaults.
  const reached = new Set([widget]);
  for (const each of reached) {
    if (each !== widget && (each.isType || /(Layout|Widget|Bloc|Cubit)$/.test(each.name))) continue;
    for (const used of resolveAll(each, each.uses)) reached.add(used);
  }
  add('component', 'widget', 'Widget', [widget]);
  add(
    'component',
    'layout',
    'Layout',
    [...reached].filter(({ name, isType }) => !isType && name.endsWith('Layout')),
  );

  const bloc = [...reached, ...all].find(({ name }) => name === blocName);
  if (!bloc) return found;
  add('component', 'bloc', bloc.name.endsWith('Cubit') ? 'Cubit' : 'Bloc', [bloc]);
  const namesBloc = (from: Declaration, names: readonly string[]): boolean =>
    resolveAll(
      from,
      names.filter((name) => (from.imports.get(name)?.name ?? name) === bloc.name),
    ).includes(bloc);
  const builds = all.flatMap((view) =>
    view.calls
      .filter(({ callee, isNew }) => isNew && namesBloc(view, [callee]))
      .map(({ args }) => ({ view, args })),
  );

  bloc.parameters.forEach((types, position) => {
    for (const contract of resolveAll(bloc, types)) {
      const part = contract.name.endsWith('Localization') ? 'localization' : 'repository';
      if (part === 'repository' && !contract.hasFunction && !contract.name.endsWith('Repository'))
        continue;
      const role = part === 'repository' ? 'Repository' : 'Localization';
      const typed = all.filter(
        (each) =>
          !each.isType &&
          each !== bloc &&
          each.fulfils.includes(contract.name) &&
          resolve(all, each, contract.name) === contract,
      );
      const passed = builds.flatMap(({ view, args }) => resolveAll(view, args[position] ?? []));
      const provided = builds.flatMap(({ view }) =>
        view.calls
          .filter(({ callee }) => callee === 'useRepository' && part === 'repository')
          .flatMap(({ args }) => resolveAll(view, args.flat())),
      );
      // The best evidence first. With none, the View writes the implementation itself.
      const candidates = [
        passed.filter((each) => typed.includes(each)),
        typed,
        passed,
        provided,
        builds.filter(({ args }) => args[position]).map(({ view }) => view),
      ];
      add('component', part, `${role} contract`, [contract]);
      add('app', part, role, candidates.find((list) => list.length > 0) ?? []);
    }
  });

  const calling = (callee: string): Declaration[] =>
    all.filter((each) =>
      each.calls.some(({ callee: name, args: [first = []] }) => {
        // An instance's class is not known, so it may be any that the function names.
        const isInstance = !first.some((each) => /^[A-Z]/.test(each));
        return name === callee && namesBloc(each, isInstance ? each.uses : first);
      }),
    );
  add('component', 'view', 'View contract', calling('viewContract'));
  add(
    'app',
    'view',
    'View',
    builds.map(({ view }) => view),
  );
  add(
    'app',
    'coordinator',
    'Coordinator',
    calling('useActions').filter(({ path }) => !path.startsWith('components/')),
  );
  return found;
}
