// Makes the compact form by joining the files of the split form, so that each template exists once.
// It reads only our own templates, whose imports are all named or for a side effect.
import { joinPath, relativePath, type Files } from './files.ts';

const directive = `'use client';\n`;
const importStatement = /^import (?:(type )?\{([^}]*)\} from )?'(.+)';\n/gm;
const reExport = /^export (type )?\{([^}]*)\} from '(.+)';\n/gm;
const lineWidth = 100;

const withoutExtension = (path: string): string => path.replace(/\.tsx?$/, '');
const withoutType = (name: string): string => name.replace(/^type /, '');

function printStatement(keyword: string, specifier: string, names: Set<string>): string {
  if (names.size === 0) return `import '${specifier}';`;
  const sorted = [...names].sort((a, b) => a.localeCompare(b, 'en'));
  const values = sorted.filter((name) => name === withoutType(name));
  const types = sorted.filter((name) => name !== withoutType(name));
  const start = values.length > 0 ? keyword : `${keyword} type`;
  const list = values.length > 0 ? [...values, ...types] : types.map(withoutType);

  const line = `${start} { ${list.join(', ')} } from '${specifier}';`;
  if (line.length <= lineWidth) return line;
  return `${start} {\n${list.map((name) => `  ${name},\n`).join('')}} from '${specifier}';`;
}

/** Libraries come first, then the package's own files. */
export function printStatements(keyword: string, statements: Map<string, Set<string>>): string {
  const isLocal = (specifier: string): number => Number(specifier.startsWith('.'));
  return [...statements]
    .sort(([a], [b]) => isLocal(a) - isLocal(b) || (isLocal(a) ? 0 : a.localeCompare(b, 'en')))
    .map(([specifier, names]) => printStatement(keyword, specifier, names))
    .join('\n');
}

/** `targets` lists, for each new path, the files that go into it, in order. */
function joinFiles(files: Files, targets: Record<string, string[]>): Files {
  const moved = new Map(
    Object.entries(targets).flatMap(([target, parts]) =>
      parts.map((part) => [withoutExtension(part), withoutExtension(target)] as const),
    ),
  );

  function join(target: string, parts: string[]): string {
    const imports = new Map<string, Set<string>>();
    const exports = new Map<string, Set<string>>();

    const moveTo =
      (statements: Map<string, Set<string>>, part: string) =>
      (_: string, type = '', list = '', written = ''): string => {
        const path = written.startsWith('.') && moved.get(joinPath(part, '..', written));
        if (path === withoutExtension(target)) return '';
        const specifier = path ? `./${relativePath(joinPath(target, '..'), path)}` : written;
        const names = list.match(/(type )?\w+/g)?.map((name) => type + name) ?? [];
        statements.set(specifier, new Set([...(statements.get(specifier) ?? []), ...names]));
        return '';
      };

    const bodies = parts.map((part) =>
      files[part]!.replace(directive, '')
        .replace(importStatement, moveTo(imports, part))
        .replace(reExport, moveTo(exports, part))
        .trim(),
    );
    const sections = [
      parts.some((part) => files[part]!.startsWith(directive)) ? directive.trim() : '',
      printStatements('import', imports),
      printStatements('export', exports),
      ...bodies,
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
  }

  return Object.fromEntries(Object.entries(targets).map(([to, parts]) => [to, join(to, parts)]));
}

function pathsEndingIn(files: Files, endings: string[]): string[] {
  return endings.flatMap((ending) => Object.keys(files).filter((path) => path.endsWith(ending)));
}

/** A component's source in five files, with its test beside them. */
export function compactComponent(files: Files): Files {
  const parts = (...endings: string[]): string[] => pathsEndingIn(files, endings);
  const start = 'src/placeholder-name';
  return joinFiles(files, {
    'package.json': ['package.json'],
    // The View contract stays out of the Widget's file, whose 'use client' would hide it from a server.
    'src/index.ts': parts('index.ts', '-contract.ts'),
    [`${start}-bloc.ts`]: parts(
      '-repository.ts',
      '-localization.ts',
      '-state.ts',
      '-event.ts',
      '-action.ts',
      '-bloc.ts',
    ),
    [`${start}-bloc.test.ts`]: parts('-bloc.test.ts'),
    [`${start}-widget.tsx`]: parts('-widget.tsx'),
    [`${start}-layout.tsx`]: parts('-layout.tsx'),
    [`${start}.css`]: parts('.css'),
  });
}

/** The app's side in one file. It exports only the View, which React's Fast Refresh needs. */
export function compactView(files: Files): Files {
  const view = 'screen-name-view.tsx';
  const others = pathsEndingIn(files, ['-repository.ts', '-localization.ts', '-coordinator.tsx']);
  const unexported = others.map((path) => [path, files[path]!.replace(/^export /gm, '')]);
  return joinFiles({ ...files, ...Object.fromEntries(unexported) }, { [view]: [...others, view] });
}
