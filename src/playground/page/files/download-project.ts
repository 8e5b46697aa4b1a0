import type { Example, Files } from '../../../shared/example.ts';
import { withBase } from '../../../shared/base.ts';
import { downloadJson } from '../../../shared/download.ts';
import { decodeKit, type Kit, type KitPackage } from '../../../shared/starters/kit.ts';
import { zipProject } from '../../../shared/starters/project.ts';
import { readerProject } from './reader-project.ts';

/** Today's tooling and runtime, with the workspace packages of the example's own release. */
export async function fetchKit({ release }: Example): Promise<Kit> {
  const response = await fetch(withBase('/templates/kit.zip'));
  if (!response.ok) throw new Error(`The site answered ${response.status}.`);
  const kit = decodeKit(new Uint8Array(await response.arrayBuffer()));
  if (!release) return kit;
  const address = withBase(`/playground/releases/packages/${release.name}.json`);
  return { ...kit, packages: await downloadJson<KitPackage[]>(address) };
}

/** Saves the reader's current `files` of an example as a zip of a project like the starters. */
export function saveProject(kit: Kit, example: Example, files: Files): void {
  const project = readerProject(kit, example, files);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([zipProject(project)], { type: 'application/zip' }));
  link.download = `${project.name}.zip`;
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
