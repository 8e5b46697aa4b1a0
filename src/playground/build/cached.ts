import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const directory = '.cache/editor-typescript';
const alwaysInputs = ['package-lock.json', 'src/playground/{build,protocol,worker}/**/*.ts'];

/** The text that `make` gives, kept on disk until a file that matches `inputs` changes. */
export async function cached(
  name: string,
  inputs: readonly string[],
  make: () => Promise<string>,
): Promise<string> {
  const hash = createHash('sha256');
  for (const path of globSync([...alwaysInputs, ...inputs]).sort()) {
    hash.update(path).update(readFileSync(path));
  }
  const key = hash.digest('hex');
  const file = `${directory}/${name}`;
  const kept = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (kept.startsWith(key)) return kept.slice(key.length);

  const text = await make();
  mkdirSync(directory, { recursive: true });
  // Renamed into place, so that an interrupted build leaves no half of a file behind its key.
  writeFileSync(`${file}.${process.pid}`, key + text);
  renameSync(`${file}.${process.pid}`, file);
  return text;
}
