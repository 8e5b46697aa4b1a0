// Runs on the host's Node before anything is installed, so it is plain JavaScript with no imports
// from packages.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-lock';
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  console.log('Installing dependencies…');
  // Engine warnings are about the host's Node; scripts run on the one that this installs.
  execSync('npm install --include=dev --no-save --loglevel=error', { stdio: 'inherit' });
  writeFileSync(stamp, lock);
}
