import { statSync } from 'node:fs';
import { join } from 'node:path';
import { examplesDirectory, readText } from './disk.ts';
import { extractRegion, stripRegionMarkers } from './regions.ts';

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
