import { readExample } from '../examples/index.ts';
import type { Starter } from '../../../shared/starters/catalogue.ts';
import { assembleProject, type Project } from '../../../shared/starters/project.ts';
import { readKit } from './read-kit.ts';

export async function readStarter({ name, example, description }: Starter): Promise<Project> {
  return assembleProject(await readKit(), { ...readExample(example), description }, { slug: name });
}
