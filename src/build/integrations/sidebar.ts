import { globSync } from 'node:fs';
import { partStyle } from '../../shared/parts.ts';
import { exerciseIdsAt } from '../catalog/exercises/index.ts';
import { entriesOf } from '../reference/entries.ts';
import { concepts } from '../../shared/concepts.ts';

type Item = string | { label?: string; slug: string; attrs?: Record<string, string> } | Group;

interface Group {
  label: string;
  collapsed: boolean;
  items: Item[];
}

const runtimeEntries = entriesOf('packages/runtime');

const under = (folder: string, names: string): string[] =>
  names.split(/\s+/).map((name) => `${folder}/${name}`);

/** The slugs of the pages in `src/content/docs`, except the landing page. */
export const writtenPages: string[] = globSync('**/*.{md,mdx}', { cwd: 'src/content/docs' })
  .map((file) => file.replaceAll('\\', '/').replace(/(\/index)?\.mdx?$/, ''))
  .filter((slug) => slug !== 'index')
  .toSorted();

const pages = new Set([...writtenPages, ...runtimeEntries.map(({ slug }) => `reference/${slug}`)]);

/** Names the page's exercises on its link, for `PassedMarks`. */
function withExercises(item: Item): Item {
  const link: Exclude<Item, string> = typeof item === 'string' ? { slug: item } : item;
  if (!('slug' in link)) return item;
  const ids = exerciseIdsAt(link.slug).join(' ');
  return ids ? { ...link, attrs: { ...link.attrs, 'data-exercises': ids } } : item;
}

function group(label: string, items: Item[], { open = false } = {}): Group {
  const exists = (item: Item): boolean => slugsOf(item).some((slug) => pages.has(slug));
  return { label, collapsed: !open, items: items.filter(exists).map(withExercises) };
}

/** The reading order of the site. Only the path for a newcomer starts open. */
export const sidebar: Group[] = [
  group('Start', ['getting-started', { label: 'Why DeComp', slug: 'why' }], { open: true }),
  group(
    'The seven concepts',
    concepts.map(({ slug, name, part }) => ({
      label: name,
      slug: `guides/${slug}`,
      attrs: { 'data-part': part, style: partStyle(part) },
    })),
    { open: true },
  ),
  group('Tutorials', under('tutorials', 'weather todos'), { open: true }),
  group('Going further', [
    group(
      'Components',
      under('guides', 'what-is-a-component widget-and-layout initializing nesting many-instances'),
    ),
    group(
      'State and events',
      under('guides', 'cubit-or-bloc modelling-state reading-state concurrency disposal'),
    ),
    group('Data', [
      ...under('guides', 'http errors optimistic-updates mapping-data sharing-data'),
      ...under('guides', 'tanstack-query persistence undo-and-redo'),
    ]),
    group('The app', [
      ...under('guides', 'navigation authentication dependency-injection'),
      ...under('guides', 'server-rendering nextjs moving-from-redux organising-a-repo'),
    ]),
    group('Testing and debugging', under('guides', 'testing races observing devtools')),
  ]),
  group('Recipes', [
    { label: 'All recipes', slug: 'recipes' },
    ...under('recipes', 'counter timer list-on-demand sign-up login infinite-list search'),
    ...under('recipes', 'shopping-cart dependent-form chat voice-assistant issue-tracker'),
  ]),
  group('Example apps', under('examples', 'weather todos conduit todos-server todomvc dashboard')),
  group('Starters', ['templates', ...under('examples', 'minimal poll')]),
  group('Coming from', under('coming-from', 'flutter redux-zustand-xstate')),
  group('Reference', [
    { label: 'Overview', slug: 'reference' },
    ...runtimeEntries.map(({ slug, specifier }) => ({
      label: specifier.replace('@de-comp/', ''),
      slug: `reference/${slug}`,
    })),
    ...under('reference', 'command lint-rules playground'),
    'upgrading',
    'troubleshooting',
    'benchmarks',
  ]),
];

const groupOfFolder: Record<string, string> = {
  guides: 'Going further',
  recipes: 'Recipes',
  examples: 'Example apps',
  tutorials: 'Tutorials',
  'coming-from': 'Coming from',
};

// A page that is not listed above goes at the end of its folder's group.
const listed = new Set(sidebar.flatMap(slugsOf));
for (const slug of writtenPages.filter((slug) => !listed.has(slug))) {
  const label = groupOfFolder[slug.split('/')[0]!] ?? 'Reference';
  sidebar.find((group) => group.label === label)!.items.push(slug);
}

/** The slugs of the pages under an item, in reading order. */
export function slugsOf(item: Item): string[] {
  if (typeof item === 'string') return [item];
  return 'slug' in item ? [item.slug] : item.items.flatMap(slugsOf);
}
