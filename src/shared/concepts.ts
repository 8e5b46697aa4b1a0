import type { Part } from './parts.ts';

interface Concept {
  /** The guide is at `/guides/<slug>/`. */
  slug: string;
  name: string;
  part: Part;
  summary: string;
}

/** The seven guides, in reading order. */
export const concepts: Concept[] = [
  {
    slug: 'component',
    name: 'Component',
    part: 'widget',
    summary: 'A feature in a package: a widget paired with a bloc.',
  },
  {
    slug: 'event',
    name: 'Event',
    part: 'event',
    summary: 'Everything a component can be asked to do.',
  },
  {
    slug: 'action',
    name: 'Action',
    part: 'action',
    summary: 'What happened, reported to the app.',
  },
  {
    slug: 'localization',
    name: 'Localization contract',
    part: 'localization',
    summary: 'Every word it shows, supplied by the app.',
  },
  {
    slug: 'repository',
    name: 'Repository contract',
    part: 'repository',
    summary: 'All the data it needs, from wherever you keep it.',
  },
  {
    slug: 'view',
    name: 'View',
    part: 'view',
    summary: 'Where the app builds the blocs, checked by the compiler.',
  },
  {
    slug: 'coordinator',
    name: 'Coordinator',
    part: 'coordinator',
    summary: 'Where the app decides what happens next.',
  },
];
