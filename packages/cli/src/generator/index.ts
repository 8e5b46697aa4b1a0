// The generator's planner: files in, changes out. It uses no Node API, so the playground runs it too.
export type { Files } from './files.ts';
export { parseName } from './name.ts';
export { planBloc, planComponent, planView, type FileChange, type Project } from './plan.ts';
export { kinds, type Kind } from './templates.ts';
