/** The parts of the architecture, with the name a diagram gives each. tokens.css has their colours. */
export const partNames = {
  widget: 'Widget',
  layout: 'Layout',
  event: 'Event',
  bloc: 'Bloc',
  state: 'State',
  action: 'Action',
  coordinator: 'Coordinator',
  view: 'View',
  repository: 'Repository',
  localization: 'Localization',
  data: 'Data',
  app: 'App',
};

export type Part = keyof typeof partNames;

/** An inline style that sets `--part` to the part's colour. */
export function partStyle(part: Part): string {
  if (!Object.hasOwn(partNames, part)) {
    throw new Error(`"${part}" is no part. Use one of: ${Object.keys(partNames).join(', ')}.`);
  }
  return `--part: var(--dc-${part})`;
}
