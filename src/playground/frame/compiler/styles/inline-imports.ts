import postcss, { type AtRule, type ChildNode, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';

/** Finds the style sheet that `importer` names at `line`, or throws. */
export type ReadStyles = (
  specifier: string,
  importer: string,
  line: number,
) => Promise<{ file: string; text: string }>;

type Condition = Pick<AtRule, 'name' | 'params'>;

const remote = /^([a-z]+:|\/\/)/i;

/** Splits `url(a.css) layer(b) supports(c) print`. The conditions come outermost first. */
function readImport(rule: AtRule): { specifier: string; conditions: Condition[] } {
  const [target, ...rest] = parseValue(rule.params).nodes.filter(({ type }) => type !== 'comment');
  const isUrl = target?.type === 'function' && target.value.toLowerCase() === 'url';
  const specifier = isUrl ? target.nodes[0]?.value : target?.type === 'string' && target.value;
  if (!specifier) throw rule.error('@import needs a file’s name, in quotes or in url().');

  const conditions: Condition[] = [];
  const media = rest.filter((node) => {
    const name = node.type === 'function' || node.type === 'word' ? node.value.toLowerCase() : '';
    const inner = node.type === 'function' ? parseValue.stringify(node.nodes) : '';
    if (name === 'layer') conditions.unshift({ name, params: inner });
    else if (name === 'supports') conditions.unshift({ name, params: `(${inner})` });
    return name !== 'layer' && name !== 'supports';
  });
  const query = parseValue.stringify(media).trim();
  if (query) conditions.unshift({ name: 'media', params: query });
  return { specifier, conditions };
}

function mayPrecedeImport(node: ChildNode): boolean {
  if (node.type !== 'atrule') return node.type === 'comment';
  return !node.nodes && ['import', 'charset', 'layer'].includes(node.name.toLowerCase());
}

/** Replaces each `@import` of a file by its rules. One of another site moves to the top. */
export async function inlineImports(root: Root, file: string, read: ReadStyles): Promise<void> {
  const included = new Set<string>();
  const remoteImports: AtRule[] = [];

  async function inline(sheet: Root, chain: string[], context: string): Promise<void> {
    const nodes = [...sheet.nodes];
    for (const [index, rule] of nodes.entries()) {
      if (rule.type !== 'atrule' || rule.name.toLowerCase() !== 'import') continue;
      if (!nodes.slice(0, index).every(mayPrecedeImport)) {
        throw rule.error('@import must come before all other rules, or browsers ignore it.');
      }
      const { specifier, conditions } = readImport(rule);
      if (remote.test(specifier)) {
        remoteImports.push(rule.remove());
        continue;
      }
      const imported = await read(specifier, chain.at(-1) ?? file, rule.source?.start?.line ?? 1);
      const innerContext =
        context + conditions.map(({ name, params }) => `@${name} ${params}`).join('');
      const key = imported.file + innerContext;
      if (chain.includes(imported.file) || included.has(key)) {
        rule.remove();
        continue;
      }
      included.add(key);
      const inner = postcss.parse(imported.text, { from: imported.file, map: false });
      await inline(inner, [...chain, imported.file], innerContext);
      rule.replaceWith(
        conditions.reduceRight<ChildNode[]>(
          (children, condition) => [postcss.atRule(condition).append(children)],
          inner.nodes,
        ),
      );
    }
  }

  await inline(root, [file], '');
  root.prepend(remoteImports);
}
