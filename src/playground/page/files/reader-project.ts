import { withoutTests, type Example, type Files } from '../../../shared/example.ts';
import { packagesOf } from '../../../shared/packages.ts';
import type { Kit } from '../../../shared/starters/kit.ts';
import { assembleProject, type Project } from '../../../shared/starters/project.ts';

/** The reader's `files` as a project. `kit` adds the manifests, configuration and lock file. */
export function readerProject(kit: Kit, example: Example, files: Files): Project {
  // A reader's own package may have the name of one of the site's.
  const ownPackages = packagesOf(example.packages, files).slice(example.packages.length);
  const packages = kit.packages
    .filter(({ directory }) => !ownPackages.some((own) => own.directory === directory))
    .map((known) => {
      // Otherwise a test that the reader deleted or renamed would come back.
      const hidden = Object.entries(known.extras).filter(([path]) => !(path in example.files));
      return { ...known, extras: Object.fromEntries(hidden) };
    });
  const sources = { ...example, files: withoutTests(example.files) };
  return assembleProject({ ...kit, packages }, sources, { files });
}
