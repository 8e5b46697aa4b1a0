// Type-checks the code fences of the pages named on the command line.
import { readFileSync } from 'node:fs';
import { checkFences, findFences } from '../src/build/verify/fences.ts';

const fences = process.argv
  .slice(2)
  .flatMap((page) => findFences(page, readFileSync(page, 'utf8')));
const errors = checkFences(fences);

console.log([...errors, `${fences.length} fences, ${errors.length} errors`].join('\n'));
process.exitCode = errors.length > 0 ? 1 : 0;
