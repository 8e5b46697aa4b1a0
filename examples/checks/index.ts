// What the checks of tutorials and challenges are written with. Readers never see it.
export type { Check } from '~/shared/check.ts';
export { drawWith, record, send } from './blocs';
export { nthCall, unanswered } from './calls';
export { eventually, must, settle } from './expect';
export { inEveryOrder, type NamedStep } from './orders';
export { draw, page, Page } from './page';
