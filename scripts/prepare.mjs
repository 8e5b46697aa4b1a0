// Builds what the root package carries: the site, the runtime and the command. npm runs this for
// `npm pack` and for an install from git. Like install.mjs, it may run before anything is installed.
import { execSync } from 'node:child_process';
import { cpSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const { npm_command: command, npm_config_local_prefix: project, PREBUILT_SITE } = process.env;

// npm also runs it after each install in the checkout, which needs none of this.
const isForPackage = command === 'pack' || !project || realpathSync(project) !== realpathSync('.');

// The outer command's flags are not meant for the commands below.
const outerFlag = /^npm_config_(dry_run|global|json|location|omit|prefix|local_prefix)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !outerFlag.test(key)));

// To stderr, because callers read the name of the tarball from `npm pack`'s stdout.
const run = (script) => execSync(`npm run ${script}`, { env, stdio: ['ignore', 2, 2] });

if (isForPackage) {
  if (PREBUILT_SITE) {
    const site = realpathSync(PREBUILT_SITE);
    if (site !== join(realpathSync('.'), 'dist')) {
      rmSync('dist', { recursive: true, force: true });
      cpSync(site, 'dist', { recursive: true });
    }
  } else {
    run('build');
  }
  run('build:runtime');
  run('build:command');
}
