import { parse, type ParseError } from 'jsonc-parser';
import { UserError } from '../user-error.ts';
import { joinPath } from './files.ts';

type Dependencies = Record<string, string>;

/** A package.json: its exact text, and the fields that the command reads. */
export interface Manifest {
  readonly path: string;
  readonly text: string;
  readonly fields: {
    readonly name?: string;
    readonly version?: string;
    readonly private?: boolean;
    readonly packageManager?: string;
    readonly workspaces?: string[] | { packages?: string[] };
    readonly dependencies?: Dependencies;
    readonly devDependencies?: Dependencies;
    readonly peerDependencies?: Dependencies;
    readonly peerDependenciesMeta?: Record<string, unknown>;
    readonly jest?: unknown;
    readonly babel?: unknown;
  };
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function syntaxProblem(json: string): string | undefined {
  const errors: ParseError[] = [];
  parse(json, errors, { disallowComments: true });
  if (!errors[0]) return undefined;
  const line = json.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
  return `${/^<{7} /m.test(json) ? 'has conflict markers' : 'is not valid JSON'} at line ${line}`;
}

function shapeProblem(fields: unknown): string | undefined {
  if (!isObject(fields)) return 'does not hold a JSON object';
  for (const list of ['dependencies', 'devDependencies']) {
    if (list in fields && !isObject(fields[list])) return `has "${list}" that are not an object`;
  }
  const { workspaces } = fields;
  const globs = isObject(workspaces) ? workspaces.packages : workspaces;
  const isList = Array.isArray(globs) && globs.every((glob) => typeof glob === 'string');
  return isList || globs === undefined
    ? undefined
    : 'has "workspaces" that are not a list of folders';
}

export function parseManifest(path: string, text: string): Manifest {
  const json = text.replace(/^\uFEFF/, '');
  const problem = syntaxProblem(json) ?? shapeProblem(JSON.parse(json));
  if (problem) throw new UserError(`${path} ${problem}. Fix it, then try again.`);
  return { path, text, fields: JSON.parse(json) as Manifest['fields'] };
}

export function allDependencies({ fields }: Manifest): Dependencies {
  return { ...fields.devDependencies, ...fields.dependencies };
}

export const normalizeGlob = (glob: string): string => joinPath(glob.replaceAll('\\', '/'));

export function workspaceGlobs({ fields: { workspaces = [] } }: Manifest): string[] {
  return (Array.isArray(workspaces) ? workspaces : (workspaces.packages ?? [])).map(normalizeGlob);
}

/** The folders whose every package is listed: `web/apps`, given `web/apps/*`. */
export function listedFolders(globs: readonly string[]): string[] {
  return globs.flatMap((glob) => /^([^*!{]+)\/\*\*?$/.exec(glob)?.[1] ?? []);
}
