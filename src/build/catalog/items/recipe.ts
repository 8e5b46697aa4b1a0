import type { Files } from '../../../shared/example.ts';

/** The name under which `add` offers a recipe. A component is already called `counter`. */
export const recipeName = (id: string): string => (id === 'counter' ? 'themed-counter' : id);

/** A recipe's source as that of a package. Its tests play the app's part, so they keep `app/`. */
export function recipeSource(recipe: Files): Files {
  const paths = Object.keys(recipe).filter((path) => /^src\/(?!main\.tsx$)/.test(path));
  const exported = paths
    .filter((path) => /^src\/(?!app\/).+\/.+\.tsx?$/.test(path) && !/-layout\.|\.test\./.test(path))
    .map((path) => `export * from './${path.replace(/^src\/|\.tsx?$/g, '')}';\n`);
  return Object.fromEntries([
    ['src/index.ts', exported.join('')],
    ...paths.map((path) => [
      path.replace(/^src\/app\//, 'src/test-support/'),
      /^src\/[^/]+$/.test(path)
        ? recipe[path]!.replaceAll("'./app/", "'./test-support/")
        : recipe[path]!,
    ]),
  ]) as Files;
}
