/** A starter is an example app, with the packages that it needs and the tooling around them. */
export interface Starter {
  /** In `/downloads/<name>.zip` and `--template <name>`. */
  readonly name: string;
  /** The id of the app under examples/apps. */
  readonly example: string;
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
];
