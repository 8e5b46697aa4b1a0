import { readTarball } from '../../../src/build/catalog/starters/tarballs.ts';

/** Packs the runtime once, so that test files running side by side do not each rebuild its `dist`. */
export async function setup() {
  await readTarball('runtime');
}
