import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import type { Files } from '../../shared/example.ts';

/** A whole file that stands for an example's file, as `export { english as text } from '…';`. */
const reExport = /^export (?:\*|\{ (\w+) as (\w+) \}) from '([^']+)';\s*$/;
const namedImport = /^import (type )?\{([^}]*)\} from '([^']+)';\n/gm;
const recipeComponent = /^examples\/recipes\/[^/]+\/src\/(?!app\/)/;
const regionMarker = /^ *\/\/ #(end)?region.*\n/gm;
const implementsClause = /(?<=^export class \w+) implements [\w, ]+(?= \{)/gm;
const helperType = /(?<=^export (?:function \w+\(\):|type \w+ =) )(?:\w+ & )*\w+Repository\b/gm;
/** A repository's member that calls a helper's, as `page: (cursor) => feed.page(cursor)`. */
const delegatingMember = /^ {2}(\w+): \(.*\) => \w+\.\1\(/gm;

/**
 * The sample data and English text that `generate view` brings, by item and file name. On disk, a
 * sample refers to the examples' own files. Here it has copies of them. See docs/starters.md.
 */
export function readSamples(root = process.cwd()): Record<string, Files> {
  const items = readdirSync(join(root, 'templates/samples')).sort();
  return Object.fromEntries(items.map((item) => [item, readSample(resolve(root), item)]));
}

function readSample(root: string, item: string): Files {
  const folder = join(root, 'templates/samples', item);
  const sources = new Map<string, { name: string; text: string }>();

  for (const name of readdirSync(folder).sort()) {
    const text = read(join(folder, name));
    const [, from, to, specifier] = reExport.exec(text) ?? [];
    const path = specifier ? findModule(folder, specifier) : join(folder, name);
    sources.set(path, { name, text: from ? rename(read(path), from, to!) : read(path) });
  }

  function specifierInCopy(importer: string, specifier: string): string {
    if (!specifier.startsWith('.')) return specifier;
    const path = findModule(dirname(importer), specifier);
    const inRepo = relative(root, path).replaceAll(sep, '/');
    if (!inRepo.startsWith('examples/')) return specifier;
    if (recipeComponent.test(inRepo)) return `@components/${item}`;
    const source = sources.get(path) ?? { name: basename(path), text: read(path) };
    sources.set(path, source);
    return `./${basename(source.name, extname(source.name))}`;
  }

  const delegated = [...sources.values()].flatMap(({ text }) =>
    [...text.matchAll(delegatingMember)].map(([, member]) => `'${member}'`),
  );
  /** A helper that claimed the whole contract would break when the user adds a member to it. */
  const withoutContract = (text: string): string =>
    text.replace(implementsClause, '').replace(helperType, `Pick<$&, ${delegated.join(' | ')}>`);

  const files: Record<string, string> = {};
  // The loop also visits the sources that are added while it runs.
  for (const [path, { name, text }] of sources) {
    if (name in files) throw new Error(`The sample ${item} has two files named ${name}.`);
    const code = withoutContract(text.replace(regionMarker, ''));
    files[name] = mapImports(code, (from) => specifierInCopy(path, from));
  }
  return files;
}

function read(path: string): string {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

function findModule(folder: string, specifier: string): string {
  const path = ['.ts', '.tsx'].map((end) => resolve(folder, specifier + end)).find(existsSync);
  if (!path) throw new Error(`Cannot find ${specifier} from ${folder}.`);
  return path;
}

function rename(text: string, from: string, to: string): string {
  return text.replace(new RegExp(`^(export (?:const|function)) ${from}\\b`, 'm'), `$1 ${to}`);
}

/** Changes the specifiers, joins the imports that now name one module, and drops unused names. */
function mapImports(text: string, map: (specifier: string) => string): string {
  const imports = [...text.matchAll(namedImport)];
  const words = new Set(text.replace(namedImport, '').split(/\W+/));
  const isUsed = (name: string): boolean => name !== '' && words.has(name.split(' ').at(-1)!);
  const modules = new Map<string, string[]>();
  for (const [, type = '', list, specifier] of imports) {
    const names = list!
      .split(',')
      .map((name) => name.trim())
      .filter(isUsed);
    const from = map(specifier!);
    modules.set(from, [...(modules.get(from) ?? []), ...names.map((name) => type + name)]);
  }
  // Packages come first.
  const order = (specifier: string): string => specifier.replace(/^\./, '~');
  const lines = [...modules]
    .filter(([, names]) => names.length > 0)
    .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
    .map(([specifier, names]) => printImport(names, specifier));
  return text.replace(namedImport, (...match) =>
    match.at(-2) === imports[0]?.index ? lines.join('') : '',
  );
}

function printImport(names: string[], specifier: string): string {
  const onlyTypes = names.every((name) => name.startsWith('type '));
  const start = onlyTypes ? 'import type' : 'import';
  const list = onlyTypes ? names.map((name) => name.slice('type '.length)) : names;
  const line = `${start} { ${list.join(', ')} } from '${specifier}';\n`;
  return line.length <= 101
    ? line
    : `${start} {\n${list.map((name) => `  ${name},\n`).join('')}} from '${specifier}';\n`;
}
