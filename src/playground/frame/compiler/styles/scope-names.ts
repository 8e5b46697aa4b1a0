import { extractICSS, replaceSymbols, replaceValueSymbols } from 'icss-utils';
import postcss, { type Node, type Root } from 'postcss';
import extractImports from 'postcss-modules-extract-imports';
import localByDefault from 'postcss-modules-local-by-default';
import scope from 'postcss-modules-scope';
import values from 'postcss-modules-values';
import { fingerprint } from '../../../../shared/changes.ts';
import type { CompiledStyles } from './index.ts';

/** Gives a CSS module's classes names of their own, with the PostCSS plugins that Vite uses. */
export async function scopeNames(
  root: Root,
  file: string,
  compileImport: (specifier: string, from: Node) => Promise<CompiledStyles>,
): Promise<CompiledStyles> {
  // The plugins drop the lines of `composes` and `@value`, and an error needs them.
  const importing: { node: Node; text: string }[] = [];
  root.walk((node) => {
    const imports = node.type === 'decl' ? node.prop === 'composes' : node.type === 'atrule';
    if (imports) importing.push({ node, text: node.toString() });
  });

  // From the path and not the text, so that an edit keeps the names that are on screen.
  const suffix = fingerprint({ [file]: '' }).slice(0, 5);
  const generateScopedName = (name: string): string => `_${name}_${suffix}`;
  const plugins = [values, localByDefault(), extractImports(), scope({ generateScopedName })];
  await postcss(plugins).process(root, { from: file, map: false });

  const { icssImports, icssExports } = extractICSS(root);
  const replacements: Record<string, string> = {};
  let before = '';
  for (const [specifier, symbols] of Object.entries(icssImports)) {
    const from = importing.find(({ text }) => text.includes(specifier))?.node ?? root;
    const { css, names = {} } = await compileImport(specifier, from);
    before += `${css}\n`;
    for (const [symbol, name] of Object.entries(symbols)) {
      const value = Object.hasOwn(names, name) ? names[name] : undefined;
      if (value === undefined) throw from.error(`${specifier} has no class or value “${name}”.`);
      replacements[symbol] = value;
    }
  }
  replaceSymbols(root, replacements);
  const names = Object.entries(icssExports).map(([name, value]) => [
    name,
    replaceValueSymbols(value, replacements),
  ]);
  return { css: before + root.toString(), names: Object.fromEntries(names) };
}
