/** With `SITE_DRAFT=1`, what would fail the build is a warning, so a half-written page can be seen. */
export function isDraft(): boolean {
  return process.env.SITE_DRAFT === '1';
}

/** Fails the build with the list of problems, if there are any. */
export function reportProblems(heading: string, problems: string[]): void {
  if (problems.length === 0) return;
  const report = [`${heading}:`, ...problems].join('\n  ');
  if (isDraft()) console.warn(report);
  else throw new Error(report);
}
