import { statSync } from 'node:fs';
import { join } from 'node:path';
import { examplesDirectory, readText } from './disk.ts';
import { extractRegion, regionLines, stripRegionMarkers } from './regions.ts';

/** A file under `examples/`, or one region of it, as a page shows it. */
export function readExcerpt(file: string, region?: string, root = examplesDirectory): string {
  if (!statSync(join(root, file), { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`There is no file examples/${file}. An excerpt's path starts below examples/.`);
  }
  const text = readText(file, root);
  return region === undefined
    ? stripRegionMarkers(text).trimEnd()
    : extractRegion(text, region, `examples/${file}`);
}

/** The first and last line of a region in the playground's copy of the file. */
export function excerptLines(
  file: string,
  region: string,
  root = examplesDirectory,
): [first: number, last: number] {
  return regionLines(readText(file, root), region, `examples/${file}`);
}
