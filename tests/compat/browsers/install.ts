import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findOnPath(command: string) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));
}

/** The path of the first command that exists. Root on Debian gets the package installed if none does. */
export function requireProgram(commands: string[], debianPackage: string) {
  const find = () => commands.map(findOnPath).find(Boolean);
  if (!find() && process.getuid?.() === 0 && findOnPath('apt-get')) {
    const aptGet = (...args: string[]) =>
      execFileSync('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=300', ...args], {
        stdio: 'inherit',
        env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      });
    aptGet('update');
    aptGet('install', '-y', debianPackage);
  }
  const path = find();
  if (path) return path;
  throw new Error(
    `These tests need ${commands.join(' or ')} on the PATH. Debian's package is ${debianPackage}.`,
  );
}
