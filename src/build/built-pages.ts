import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Root } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { select } from 'hast-util-select';
import { parse } from 'parse5';

export interface BuiltPage {
  /** Relative to the base: `guides/event/`, `404.html`, or empty for the landing page. */
  address: string;
  tree: Root;
}

/** Every file of a built site, relative to its folder. */
export function builtFiles(directory: string): string[] {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(join(directory, '/').length))
    .map((path) => path.replaceAll('\\', '/'));
}

export function parsePage(file: string, html: string): BuiltPage {
  return {
    address: file.replace(/(^|\/)index\.html$/, '$1'),
    tree: fromParse5(parse(html)) as Root,
  };
}

/** The content of a page's `<meta>` with this name or property, or an empty string. */
export function metaContent(tree: Root, name: string): string {
  const meta = select(`meta[name="${name}"], meta[property="${name}"]`, tree);
  return String(meta?.properties.content ?? '');
}

export function builtPages(directory: string): BuiltPage[] {
  return builtFiles(directory)
    .filter((file) => file.endsWith('.html'))
    .map((file) => parsePage(file, readFileSync(join(directory, file), 'utf8')));
}
