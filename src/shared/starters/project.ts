// Turns an example into a project that runs by itself. The starters and the playground's download
// both come from here, so nothing here touches the disk.
import { strToU8, zipSync, type Zippable } from 'fflate';
import type { Example, Files } from '../example.ts';
import { fill } from './fill.ts';
import type { Kit } from './kit.ts';
import { deriveLock } from './lock.ts';
import { rootManifest, type Manifest } from './manifests.ts';
import { appDirectory, collectWorkspace, slugOf } from './workspace.ts';

export interface Project {
  /** The name of its package, and of the one folder in its archive. */
  readonly name: string;
  readonly files: Readonly<Record<string, string | Uint8Array>>;
}

const folderRoles = {
  apps: 'Views, Coordinators, and the implementations of the contracts',
  components: 'One package for each component',
  data: 'APIs, and the repositories over them',
  shared: 'What the rest have in common',
};

/** A Markdown list of the packages. One with a README, which may hold credits, links to it. */
function describeWorkspace(workspace: Map<string, Files>): string {
  return Object.entries(folderRoles)
    .flatMap(([folder, role]) => {
      const names = [...workspace.keys()]
        .filter((directory) => directory.startsWith(`${folder}/`))
        .sort()
        .map((directory) => {
          const name = `\`${directory.slice(folder.length + 1)}\``;
          const readme = `${directory}/README.md`;
          return workspace.get(directory)?.[readme] ? `[${name}](${readme})` : name;
        });
      return names.length > 0 ? `- \`${folder}/\`: ${role} (${names.join(', ')}).` : [];
    })
    .join('\n');
}

/** `files` are the example's sources as they are now: with a reader's edits, additions and deletions. */
export function assembleProject(
  kit: Kit,
  example: Example,
  { files = example.files, slug = slugOf(example) }: { files?: Files; slug?: string } = {},
): Project {
  const workspace = collectWorkspace(kit, example, files);
  const name = `de-comp-${slug}`;
  const { title, description } = example;
  const values = {
    title,
    description,
    app: appDirectory(example),
    packages: describeWorkspace(workspace),
  };
  const tooling = Object.entries(kit.templates.starter).map(([path, text]) => [
    path,
    fill(text, values),
  ]);
  const outsidePackages = Object.entries(files).filter(([path]) =>
    [example.directory, ...workspace.keys()].every((folder) => !path.startsWith(`${folder}/`)),
  );
  const sources = Object.assign(
    Object.fromEntries(outsidePackages),
    ...workspace.values(),
  ) as Files;

  const manifest = rootManifest(kit, { name, description }, sources, values.app);
  const workspaceManifests = [...workspace.keys()].map(
    (directory) =>
      [directory, JSON.parse(sources[`${directory}/package.json`]!) as Manifest] as const,
  );

  return {
    name,
    files: {
      ...sources,
      ...(Object.fromEntries(tooling) as Files),
      'package.json': manifest,
      'package-lock.json': deriveLock(
        kit.pins,
        JSON.parse(manifest) as Manifest,
        new Map(workspaceManifests),
      ),
      ...kit.vendor,
    },
  };
}

export function zipProject({ name, files }: Project): Uint8Array<ArrayBuffer> {
  const entries: Zippable = {};
  for (const [path, content] of Object.entries(files)) {
    // The files may come from a shared link, and an unzipper may follow `..` out of its folder.
    if (path.split(/[\\/]/).includes('..')) throw new Error(`The path ${path} leaves the project.`);
    entries[`${name}/${path}`] = typeof content === 'string' ? strToU8(content) : content;
  }
  return zipSync(entries);
}
