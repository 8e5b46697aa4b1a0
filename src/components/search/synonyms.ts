import { stemOf } from './words.ts';

/**
 * Each line is words that readers use for one thing, on any page. A word that leads to one
 * particular page belongs in that page's `keywords`.
 */
export const synonymLines: string = `
  dialog modal popup overlay
  cancel abort stop interrupt
  error exception failure crash
  fetch request call download load
  server backend api endpoint
  store storage save persist keep remember
  loading spinner loader pending busy
  list table grid collection array
  row item entry
  field input textbox
  validate validation check verify
  login signin auth authentication authenticate
  route router routing url navigate navigation
  screen page
  language locale translation translate i18n
  text string label copy wording
  test spec
  fake mock stub spy
  close dispose destroy cleanup teardown unmount
  create make build construct instantiate new
  many multiple several
  two twice duplicate double
  share shared common global
  sync synchronize
  talk communicate communication notify
  update change modify mutate
  delete remove
  send dispatch add trigger fire
  listen subscribe watch
  read access consume
  folder directory
  structure organize
  install setup
  start begin init initialize
  starter template boilerplate scaffold
  generate generator codegen
  fast speed performance perf slow
  render draw paint
  stale outdated old late
  parent container
  child nested subcomponent
  prop parameter param argument
  compare comparison versus vs difference alternative
  example sample demo
  debug inspect
  toast snackbar notification alert
  app application
  repo monorepo workspace
  dependency deps service
  async asynchronous await promise
  stream observable rxjs
  live realtime
  log logger
  avoid prevent skip
  unnecessary needless extra wasted
  rerender render
`;

const groups = synonymLines
  .trim()
  .split('\n')
  .map((line) => line.trim().split(' ').map(stemOf));

/** The other stems that mean the same as `stem`. */
export function synonymsOf(stem: string): string[] {
  const related = groups.filter((group) => group.includes(stem)).flat();
  return [...new Set(related)].filter((other) => other !== stem);
}
