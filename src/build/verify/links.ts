import { unescape } from 'node:querystring';
import type { Nodes } from 'hast';
import type { BuiltPage } from '../built-pages.ts';

const origin = 'http://site.invalid';

/** A fragment such as `#/active` or `#example=weather` is read by a script and names no element. */
const scriptState = /^\/|=/;

function attributeValues(node: Nodes, names: string[], found = new Set<string>()): Set<string> {
  if (node.type === 'element') {
    for (const name of names) {
      const value = node.properties[name];
      if (typeof value === 'string') found.add(value);
    }
  }
  if ('children' in node) for (const child of node.children) attributeValues(child, names, found);
  return found;
}

/** Describes each link, script, style or image in `pages` that leads to no file or no element. */
export function findBrokenLinks(pages: BuiltPage[], files: string[], base: string): string[] {
  const root = base.replace(/\/?$/, '/');
  const existing = new Set(files);
  const ids = new Map(pages.map(({ address, tree }) => [address, attributeValues(tree, ['id'])]));

  function whyBroken(link: string, from: string): string | undefined {
    const url = URL.parse(link, origin + root + from);
    if (!url) return 'is no address';
    if (url.origin !== origin) return undefined;
    if (!url.pathname.startsWith(root)) return `leaves the base ${root} (use withBase)`;

    const address = unescape(url.pathname.slice(root.length));
    if (ids.has(`${address}/`)) return 'needs a trailing slash';
    if (!ids.has(address) && !existing.has(address)) return 'leads nowhere';

    const fragment = unescape(url.hash.slice(1));
    const isChecked = fragment !== '' && !scriptState.test(fragment);
    return isChecked && ids.get(address)?.has(fragment) === false ? 'names no element' : undefined;
  }

  return pages.flatMap(({ address, tree }) =>
    [...attributeValues(tree, ['href', 'src'])].flatMap((link) => {
      const problem = whyBroken(link, address);
      return problem ? [`/${address}: ${link} ${problem}`] : [];
    }),
  );
}
