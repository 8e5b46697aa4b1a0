/** With `SITE_DRAFT=1`, what would fail the build is a warning, so a half-written page can be seen. */
export function isDraftBuild(): boolean {
  return process.env.SITE_DRAFT === '1';
}
