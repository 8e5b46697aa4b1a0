/** A starter is an example app, with the packages that it needs and the tooling around them. */
export interface Starter {
  /** In `/downloads/<name>.zip` and `--template <name>`. */
  readonly name: string;
  /** The id of its app under examples/apps, which its card opens in the playground. */
  readonly example: string;
  /** A folder in templates/ with an app and tooling to use instead, if the playground cannot run it. */
  readonly template?: { readonly name: string; readonly open: string };
  readonly title: string;
  readonly description: string;
  readonly highlights: readonly string[];
  /** What its picture shows, for those who cannot see it. */
  readonly picture: string;
}

export const starters: readonly Starter[] = [
  {
    name: 'minimal',
    example: 'minimal',
    title: 'Minimal',
    description: 'One small component in one app, and room for yours.',
    highlights: ['A bloc, a Widget and a Layout', 'The View that builds them', 'Little to delete'],
    picture: 'A counter on a card, between a minus and a plus button.',
  },
  {
    name: 'component',
    example: 'poll',
    title: 'Component',
    description: 'A standalone component package, with a demo app to develop it in.',
    highlights: ['All four layers', 'Loading and failure states', 'A demo that shows its Actions'],
    picture: 'A lunch poll with three choices, above a panel that shows the last Action.',
  },
  {
    name: 'weather',
    example: 'weather',
    title: 'Weather',
    description: 'One screen made of nested components, on sample or live data.',
    highlights: [
      'Debounced search',
      'Two data sources, one contract',
      'English, German and Arabic',
    ],
    picture: "A city's current weather, with hourly and daily forecasts.",
  },
  {
    name: 'todos',
    example: 'todos',
    title: 'Todos',
    description: 'Several screens that share their data through one repository.',
    highlights: ['Routes opened by a Coordinator', 'Versioned storage', 'Three entry points'],
    picture: 'A list of todos with a filter, some of them completed.',
  },
  {
    name: 'conduit',
    example: 'conduit',
    title: 'Conduit',
    description: "RealWorld's blogging site, with a sample API so that it runs by itself.",
    highlights: ['Sign-in and route guards', 'Cached server data', 'Routes loaded on demand'],
    picture: 'A banner with a setting sun, above a list of articles and their tags.',
  },
  {
    name: 'next',
    example: 'todos-server',
    template: { name: 'next', open: 'apps/next/src/app/page.tsx' },
    title: 'Next.js',
    description: 'The same todo components on a real server, with the list rendered there.',
    highlights: [
      'App Router',
      'SQLite, with no set-up',
      'Optimistic writes',
      'Live in every window',
    ],
    picture: 'Two browser windows side by side, which show the same list of todos.',
  },
];
