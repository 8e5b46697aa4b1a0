import { existsSync } from 'node:fs';
import { partStyle } from '../../shared/parts.ts';
import { entriesOf } from '../reference/entries.ts';
import { concepts } from '../../shared/concepts.ts';
import { isDraftBuild } from '../is-draft-build.ts';

type Item = string | { label: string; slug: string; attrs?: Record<string, string> } | Group;

interface Group {
  label: string;
  collapsed: boolean;
  items: Item[];
}

const runtimeEntries = entriesOf('packages/runtime');

const under = (folder: string, names: string): string[] =>
  names.split(/\s+/).map((name) => `${folder}/${name}`);

function isWritten(item: Item): boolean {
  if (typeof item !== 'string' && !('slug' in item)) return true;
  const slug = typeof item === 'string' ? item : item.slug;
  if (runtimeEntries.some((entry) => slug === `reference/${entry.slug}`)) return true;
  return ['.mdx', '.md', '/index.mdx'].some((end) => existsSync(`src/content/docs/${slug}${end}`));
}

function group(label: string, items: Item[], { open = false } = {}): Group {
  return { label, collapsed: !open, items: isDraftBuild() ? items.filter(isWritten) : items };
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
      under('guides', 'what-is-a-component widget-and-layout initializing nesting'),
    ),
    group(
      'State and events',
      under('guides', 'cubit-or-bloc modelling-state reading-state concurrency disposal'),
    ),
    group('Data', under('guides', 'errors mapping-data sharing-data persistence undo-and-redo')),
    group(
      'The app',
      under('guides', 'navigation dependency-injection server-rendering organising-a-repo'),
    ),
    group('Testing and debugging', under('guides', 'testing observing devtools')),
  ]),
  group('Recipes', [
    { label: 'All recipes', slug: 'recipes' },
    ...under('recipes', 'counter timer list-on-demand sign-up login infinite-list search'),
    ...under('recipes', 'shopping-cart dependent-form chat voice-assistant'),
  ]),
  group('Example apps', under('examples', 'weather todos todomvc dashboard')),
  group('Starters', ['templates', ...under('examples', 'minimal poll')]),
  group('Coming from', under('coming-from', 'flutter redux-zustand-xstate')),
  group('Reference', [
    { label: 'Overview', slug: 'reference' },
    ...runtimeEntries.map(({ slug, specifier }) => ({
      label: specifier.replace('@de-comp/', ''),
      slug: `reference/${slug}`,
    })),
    ...under('reference', 'command lint-rules playground'),
    'benchmarks',
  ]),
];

/** The slugs of the pages under an item, in reading order. */
export function slugsOf(item: Item): string[] {
  if (typeof item === 'string') return [item];
  return 'slug' in item ? [item.slug] : item.items.flatMap(slugsOf);
}
