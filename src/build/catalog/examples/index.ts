export { examplesDirectory, listFolders, readFolder, readSources } from './disk.ts';
export type { Example, ExamplePackage, Files } from '../../../shared/example.ts';
export { readExcerpt } from './excerpt.ts';
export { importedSpecifiers } from '../../../shared/imports.ts';
export { listPackages, withImportedPackages } from './packages.ts';
export { examplePath, listExampleIds, readExample } from './read-example.ts';
export { forPlayground, withTests } from './for-playground.ts';
