import { isDraftBuild } from '../is-draft-build.ts';

/** Fails the build with the list of problems, if there are any. */
export function reportProblems(heading: string, problems: string[]): void {
  if (problems.length === 0) return;
  const report = [`${heading}:`, ...problems].join('\n  ');
  if (isDraftBuild()) console.warn(report);
  else throw new Error(report);
}
