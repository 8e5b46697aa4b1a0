export { examplesDirectory, listFolders, readFolder, readSources } from './disk.ts';
export type { Example, ExamplePackage, Files } from './example.ts';
export { readExcerpt } from './excerpt.ts';
export { importedSpecifiers } from './imports.ts';
export { listPackages, withImportedPackages } from './packages.ts';
export { examplePath, listExampleIds, readExample } from './read-example.ts';
