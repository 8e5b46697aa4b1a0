import { parseArgs } from 'node:util';
import { isDryRun } from '../../command.ts';
import { quote, UserError } from '../../user-error.ts';

const definitions = {
  kind: { type: 'string' },
  compact: { type: 'boolean' },
  name: { type: 'string' },
  app: { type: 'string' },
  component: { type: 'string' },
  'dry-run': { type: 'boolean' },
} as const;

export interface Options {
  readonly kind?: string;
  readonly compact?: boolean;
  readonly name?: string;
  readonly app?: string;
  readonly component?: string;
}

/**
 * In `npm run generate component cart --compact`, npm keeps the option for itself and hands it on
 * as an environment variable. For `--kind form` the variable is just `true`, so the value is lost.
 */
function optionsKeptByNpm(): Options {
  if (process.env.npm_lifecycle_event !== 'generate') return {};
  const entries = Object.entries(definitions).flatMap(([option, { type }]) => {
    const value = process.env[`npm_config_${option}`];
    if (!value) return [];
    if (type === 'string' && value === 'true') {
      throw new UserError(
        `npm took --${option} for itself. Put -- before the options: npm run generate … -- --${option} <${option}>`,
      );
    }
    return [[option, type === 'boolean' ? value === 'true' : value]];
  });
  return Object.fromEntries(entries) as Options;
}

export function parseArguments(args: string[]): {
  what?: string;
  name?: string;
  options: Options;
  dryRun: boolean;
} {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: definitions });
  const { 'dry-run': _, ...given } = values;
  const options = { ...optionsKeptByNpm(), ...given };
  const [what, ...words] = positionals;
  if (words.length > 1) {
    throw new UserError(`Give one name, in quotes if it has spaces: ${quote(words.join(' '))}`);
  }
  return { what, name: words[0], options, dryRun: isDryRun(values) };
}
