// Downloaded on first use: a style sheet with no `@import` that is no CSS module needs none of it.
import postcss from 'postcss';
import { inlineImports, type ReadStyles } from './inline-imports.ts';
import { scopeNames } from './scope-names.ts';

export interface CompiledStyles {
  css: string;
  /** The scoped name of each class, for a CSS module. */
  names?: Record<string, string>;
}

/** Compiles a style sheet as Vite does. Throws PostCSS's errors, with `source` set to the file. */
export async function compileStyles(
  file: string,
  text: string,
  read: ReadStyles,
  importers: readonly string[] = [],
): Promise<CompiledStyles> {
  const root = postcss.parse(text, { from: file, map: false });
  await inlineImports(root, file, read);
  const isModule = file.endsWith('.module.css') || importers.length > 0;
  if (!isModule) return { css: root.toString() };

  const chain = [...importers, file];
  return scopeNames(root, file, async (specifier, node) => {
    const imported = await read(specifier, file, node.source?.start?.line ?? 1);
    if (chain.includes(imported.file)) throw node.error(`${imported.file} composes from itself.`);
    return compileStyles(imported.file, imported.text, read, chain);
  });
}
