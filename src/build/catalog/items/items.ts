// Makes the items of `de-comp add` from examples/, when the command is built.
import { importedPackages, packageNameOf, type LibraryItem } from '@de-comp/cli/items';
import type { Files } from '../../../shared/example.ts';
import { listFolders, readFolder, readText } from '../examples/disk.ts';
import { recipeName, recipeSource } from './recipe.ts';
import { baseStyleFiles, baseStyles, withOwnStyles } from './styles.ts';

type Ranges = Record<string, string>;

interface Fields {
  readonly description?: string;
  readonly exports?: unknown;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

const runtime = '@de-comp/runtime';

const parse = (text: string | undefined): Fields => JSON.parse(text!) as Fields;

function readGroup(group: string): [id: string, files: Files][] {
  return listFolders(group).map((id) => {
    const files = Object.entries(readFolder(`${group}/${id}`));
    const inside = files.map(([path, text]) => [path.slice(`${group}/${id}/`.length), text]);
    return [id, Object.fromEntries(inside) as Files];
  });
}

/** Writes the package.json, which lists each of our packages that the files import. */
function toItem(
  { name, kind }: Pick<LibraryItem, 'name' | 'kind'>,
  files: Files,
  fields: Fields,
  ranges: Ranges,
): LibraryItem {
  const { description = '', peerDependencies = {} } = fields;
  const packageName = packageNameOf({ name, kind });
  const listed = { ...fields.dependencies, ...fields.devDependencies };
  const unlisted = importedPackages(files).filter((id) => !(id in listed) && id !== packageName);
  const siblings = unlisted
    .filter((id) => /^@(components|data|shared)\//.test(id))
    .map((id) => [id, `file:../../${id.slice(1)}`]);
  const dependencies = { ...fields.dependencies, ...(Object.fromEntries(siblings) as Ranges) };
  const manifest = {
    ...{ name: packageName, version: '0.1.0', description: description || undefined },
    ...{ private: true, type: 'module', exports: './src/index.ts', dependencies: undefined },
    ...fields,
    ...(Object.keys(dependencies).length > 0 && { dependencies }),
    // npm fetches a missing peer from the registry, unless it is optional.
    ...(runtime in peerDependencies && { peerDependenciesMeta: { [runtime]: { optional: true } } }),
  };
  const libraries = unlisted.filter((id) => id in ranges).map((id) => [id, ranges[id]]);
  return {
    name,
    kind,
    description,
    files: { ...files, 'package.json': `${JSON.stringify(manifest, null, 2)}\n` },
    libraries: Object.fromEntries(libraries) as Ranges,
  };
}

export function buildItems(): LibraryItem[] {
  const root = parse(readText('package.json', '.'));
  const ranges = { ...root.dependencies, ...root.devDependencies };

  const components = readGroup('components').map(([name, files]) => {
    const item = { name, kind: 'component' } as const;
    return toItem(item, withOwnStyles(files, item), parse(files['package.json']), ranges);
  });
  const recipes = readGroup('recipes').map(([id, source]) => {
    const item = { name: recipeName(id), kind: 'recipe' } as const;
    const files = withOwnStyles(recipeSource(source), item);
    const { description } = parse(source['example.json']);
    const peers = [runtime, 'react', 'rxjs'].filter((id) => importedPackages(files).includes(id));
    const peerDependencies = Object.fromEntries(peers.map((id) => [id, '*']));
    return toItem(item, files, { description, peerDependencies }, ranges);
  });
  const support = ['data', 'shared'].flatMap((group) =>
    readGroup(group).map(([id, source]) => {
      const item = { name: `@${group}/${id}`, kind: 'support' } as const;
      const files = id === 'theme' ? source : withOwnStyles(source, item);
      return toItem(item, files, parse(source['package.json']), ranges);
    }),
  );
  const sheets = baseStyleFiles(support.find(({ name }) => name === '@shared/theme')!.files);
  const entryPoints = Object.keys(sheets).map((path) => [path.replace('src', '.'), `./${path}`]);
  const exports: unknown = Object.fromEntries(entryPoints);
  const styles = toItem({ name: baseStyles, kind: 'support' }, sheets, { exports }, ranges);
  return [...components, ...recipes, ...support, styles];
}
