export interface Command {
  readonly help: string;
  run(args: string[]): Promise<void>;
}

/** `npm run generate component cart --dry-run` keeps the flag for npm, which passes it on so. */
export function isDryRun(flags: { 'dry-run'?: boolean }): boolean {
  return flags['dry-run'] ?? process.env.npm_config_dry_run === 'true';
}
