import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { mdxToMdast, type MdastNode } from 'satteri';
import { parse } from 'yaml';
import { listExampleIds, readExample, readExcerpt, withTests } from '../catalog/examples/index.ts';
import { runtimeImports, usesIn } from '../code-notes/runtime-uses.ts';
import { visibleCode } from '../integrations/cut.ts';

export interface Usage {
  /** First a guide with the name in its title, then those that mention it most. */
  guides: { title: string; address: string }[];
  example?: { title: string; address: string; file: string };
  /** Set if the export cannot run in the playground. `example` is then that of `nearest`. */
  substitute?: { reason: string; nearest: string };
}

interface Guide {
  title: string;
  address: string;
  /** The ids of its playgrounds. */
  examples: string[];
  /** An export's name for each time that the page names or shows it. */
  mentions: string[];
}

const maxGuides = 4;

const substitutes: Record<string, Usage['substitute']> = {
  indexedDbStorage: {
    reason: 'The playground runs code in a sandboxed frame, which has no IndexedDB.',
    nearest: 'webStorage',
  },
};

function readGuide(path: string): Guide {
  const text = readFileSync(path, 'utf8');
  const { title } = parse(text.split(/^---\s*$/m)[1] ?? '');
  const address = `/guides/${basename(path, '.mdx')}/`;
  const guide: Guide = { title, address, examples: [], mentions: [] };
  const addCode = (source: string, shown: string, language: string): void => {
    guide.mentions.push(...usesIn(source, shown, language).map(({ name }) => name));
  };

  function visit(node: MdastNode): void {
    if (node.type === 'inlineCode') guide.mentions.push(node.value.replace(/^<|>$|\(.*\)$/g, ''));
    if (node.type === 'code') addCode(node.value, visibleCode(node.value), node.lang ?? '');
    if (node.type === 'mdxJsxFlowElement') {
      const { example, file, region } = Object.fromEntries(
        node.attributes.flatMap((each) =>
          'name' in each ? [[each.name, String(each.value)]] : [],
        ),
      );
      if (node.name === 'Playground' && example) guide.examples.push(example);
      if (node.name === 'Excerpt' && file) {
        addCode(readExcerpt(file), readExcerpt(file, region), file.split('.').at(-1)!);
      }
    }
    if ('children' in node) node.children.forEach(visit);
  }
  visit(mdxToMdast(text));
  return guide;
}

/** Reads the guides and examples once. Returns a function that finds an export in them. */
export function readUsage(): (name: string) => Usage {
  const guides = globSync('src/content/docs/guides/*.mdx').sort().map(readGuide);
  const examples = listExampleIds()
    .map((id) => withTests(readExample(id)))
    .map(({ id, title, files }) => ({
      id,
      title,
      files: Object.entries(files).map(([path, code]) => ({ path, names: runtimeImports(code) })),
    }))
    .sort((a, b) => a.files.length - b.files.length);

  return (name) => {
    const substitute = substitutes[name];
    const importers = examples.flatMap(({ id, title, files }) => {
      const file = files.find(({ names }) => names.has(substitute?.nearest ?? name));
      const address = `/playground/?example=${id}`;
      return file ? [{ id, example: { title, address, file: basename(file.path) } }] : [];
    });
    const count = ({ mentions }: Guide): number => mentions.filter((each) => each === name).length;
    const isTitled = ({ title }: Guide): number => Number(title.split(/\W+/).includes(name));
    const using = guides
      .filter(count)
      .sort((a, b) => isTitled(b) - isTitled(a) || count(b) - count(a));
    // The lesson of a guide that explains it, or else the smallest example.
    const taught = using
      .flatMap((guide) => guide.examples)
      .flatMap((id) => importers.filter((importer) => importer.id === id));
    const example = (taught[0] ?? importers[0])?.example;
    return { guides: using.slice(0, maxGuides), example, substitute };
  };
}
