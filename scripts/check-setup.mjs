// Says why a script cannot run, where Node would only fail on a `.ts` file or a missing package.
// It may run on an old Node with nothing installed, so it is plain JavaScript.
import { existsSync } from 'node:fs';

const isInstalled = existsSync('node_modules/astro');
const runsTypeScript = Boolean(process.features.typescript);

if (!isInstalled || !runsTypeScript) {
  const cause = isInstalled
    ? `This is Node ${process.versions.node}. The scripts need the Node 24 that the "node" package's install script downloads, and it is missing.`
    : 'The dependencies are not installed.';
  const setting = "npm's ignore-scripts setting is on, which skips the automatic set-up.";
  const commands = [...(isInstalled ? [] : ['npm ci']), 'npm rebuild node --ignore-scripts=false'];
  const lines = [
    cause,
    ...(process.env.npm_config_ignore_scripts === 'true' ? [setting] : []),
    'Run this once, then try again:',
    '',
    ...commands.map((command) => `  ${command}`),
  ];
  console.error(`\n${lines.join('\n')}\n`);
  process.exit(1);
}
