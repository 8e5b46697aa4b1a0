export interface Command {
  readonly help: string;
  run(args: string[]): Promise<void>;
}

/** In `npm run generate … --dry-run`, npm takes the flag and sets an environment variable. */
export function isDryRun(flags: { 'dry-run'?: boolean }): boolean {
  return flags['dry-run'] ?? process.env.npm_config_dry_run === 'true';
}
