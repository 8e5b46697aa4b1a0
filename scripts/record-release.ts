// Records the working tree's examples as a release. See docs/playground.md.
import { readCurrent, readReleases, writeRelease } from '../src/build/catalog/releases/index.ts';
import { readPackages } from '../src/build/catalog/starters/read-kit.ts';

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

const [name = '', ...rest] = process.argv.slice(2);
if (!/^\w[\w.-]*$/.test(name) || rest.length > 0) {
  refuse('Give the release one name, of letters, digits, dots and dashes, such as 0.2.0.');
}
if (readReleases().some((release) => release.name === name)) {
  refuse(`${name} is recorded already. Readers' drafts depend on it, so it is never replaced.`);
}

const date = new Date().toISOString();
const path = writeRelease({ version: 1, name, date, ...readCurrent(), packages: readPackages() });
console.log(`Wrote ${path}. Commit it.`);
