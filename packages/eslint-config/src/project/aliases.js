// Expands the aliases of a tsconfig's `paths` and `baseUrl`, and of a package's `imports`.
import { asObject, stringsIn } from './files.js';
import { absolute, ancestors, dirname, join } from './paths.js';

/** Looks a specifier up in a map whose keys may hold one `*`. The longest prefix wins. */
export function matchPattern(map, specifier) {
  if (Object.hasOwn(map, specifier)) return { key: specifier, values: stringsIn(map[specifier]) };
  const [best] = Object.keys(map)
    .map((key) => ({ key, parts: key.split('*') }))
    .filter(({ parts }) => parts.length === 2)
    .filter(({ parts: [start, end] }) => specifier.startsWith(start) && specifier.endsWith(end))
    .sort((a, b) => b.parts[0].length - a.parts[0].length);
  if (!best) return undefined;
  const star = specifier.slice(best.parts[0].length, specifier.length - best.parts[1].length);
  return {
    key: best.key,
    values: stringsIn(map[best.key]).map((value) => value.split('*').join(star)),
  };
}

/** The file that an `extends` or a reference names. */
function findConfig(files, folder, name) {
  const starts = /^(\.|\/|[a-z]:)/i.test(name)
    ? [absolute(folder, name)]
    : ancestors(folder).map((above) => join(above, 'node_modules', name));
  return starts
    .flatMap((start) => [start, `${start}.json`, `${start}/tsconfig.json`])
    .find((path) => files.json(path));
}

/** A config's `paths` and `baseUrl`, inherited ones included, each with its own folder. */
function readOptions(files, path, visiting = []) {
  if (path === undefined || visiting.includes(path)) return {};
  const config = files.json(path);
  const folder = dirname(path);
  const inherited = stringsIn(config.extends).map((name) =>
    readOptions(files, findConfig(files, folder, name), [...visiting, path]),
  );
  const { paths, baseUrl } = asObject(config.compilerOptions);
  return Object.assign(
    {},
    ...inherited,
    paths && { paths: asObject(paths), pathsFolder: folder },
    typeof baseUrl === 'string' && { baseUrl: absolute(folder, baseUrl) },
  );
}

/** The options of the configs in a folder. Vite's templates keep theirs in a referenced file. */
function optionsIn(files, folder) {
  return ['tsconfig.json', 'jsconfig.json']
    .map((name) => join(folder, name))
    .filter((path) => files.json(path))
    .flatMap((path) => [
      path,
      ...stringsIn(files.json(path).references).map((name) =>
        findConfig(files, folder, absolute(folder, name)),
      ),
    ])
    .map((path) => ({ ...readOptions(files, path), configFolder: folder }));
}

/**
 * The path that a tsconfig gives a specifier, if any. Every config above the file is tried, nearest
 * first, because an app compiles its components' source with the config at the root.
 */
export function expandCompilerAlias(files, folder, specifier) {
  for (const options of ancestors(folder).flatMap((above) => optionsIn(files, above))) {
    const { paths = {}, pathsFolder, baseUrl, configFolder } = options;
    const match = matchPattern(paths, specifier);
    const mapped = (match?.values ?? []).map((value) =>
      absolute(baseUrl ?? pathsFolder, value.split('${configDir}').join(configFolder)),
    );
    const candidates = baseUrl ? [...mapped, join(baseUrl, specifier)] : mapped;
    // `*` matches libraries too, so it counts only if the file is there.
    const found =
      candidates.find((path) => files.exists(path)) ?? (match?.key !== '*' && mapped[0]);
    if (found) return found;
  }
  return undefined;
}

/** What a `#name` stands for: an absolute path, or the name of a package. */
export function expandPackageAlias(files, folder, specifier) {
  for (const above of ancestors(folder)) {
    const imports = asObject(files.json(join(above, 'package.json'))?.imports);
    const [value] = matchPattern(imports, specifier)?.values ?? [];
    if (value) return value.startsWith('.') ? { path: join(above, value) } : { name: value };
  }
  return {};
}
