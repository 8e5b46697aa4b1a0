export { examplesDirectory, listFolders, readFolder, readSources } from './disk.ts';
export type { Example, Files } from '../../../shared/example.ts';
export { excerptLines, readExcerpt } from './excerpt.ts';
export { listPackages } from './packages.ts';
export { examplePath, listExampleIds, readExample } from './read-example.ts';
export { withTests } from './for-playground.ts';
