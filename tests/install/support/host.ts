// Runs commands as a user would: on the host's Node, outside the checkout, with nothing of ours on PATH.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, expect, onTestFinished, TestRunner } from 'vitest';

type Variables = Record<string, string>;

const isWindows = process.platform === 'win32';

const setByNpmOrVitest =
  /^(npm_(?!config_)|npm_config_(local_prefix|allow_scripts)$|VITEST|(NODE|NODE_ENV|NODE_PATH|INIT_CWD|TEST|MODE|BASE_URL|DEV|PROD|SSR)$)/;

export const hostPath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const hostEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !setByNpmOrVitest.test(key))),
  PATH: hostPath,
  NEXT_TELEMETRY_DISABLED: '1',
};

const running = new Set<ChildProcessWithoutNullStreams>();
const stopAll = () => Promise.all([...running].map((child) => stop(child)));
afterAll(stopAll);

function launch(cwd: string, command: string, variables: Variables = {}) {
  const env = { ...hostEnvironment, ...variables };
  const child = spawn(command, { cwd, env, shell: true, detached: !isWindows });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  running.add(child);
  child.on('close', () => running.delete(child));
  if (TestRunner.getCurrentTest()) onTestFinished(() => stop(child));
  return { child, output: () => stripVTControlCharacters(output) };
}

/** Ends a process with its descendants, because npm and the shell each start another process. */
async function stop(child: ChildProcessWithoutNullStreams, signal = 'SIGTERM') {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const closed = once(child, 'close');
  if (isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
  else process.kill(-child.pid!, signal);
  await closed;
}

/** Runs a command to its end and returns its output. Throws, with the output, if the command fails. */
export async function run(cwd: string, command: string, variables?: Variables) {
  const { child, output } = launch(cwd, command, variables);
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`"${command}" ended with ${status} in ${cwd}:\n${output()}`);
  return output();
}

/**
 * Starts a server and returns the address that it prints. It is stopped when the test ends, or when
 * the file does if `beforeAll` started it.
 */
export async function serve(cwd: string, command: string, variables?: Variables) {
  return (await serveUntilStopped(cwd, command, variables)).address;
}

/** Like `serve`, and `pressCtrlC` resolves when the server and its descendants have ended. */
export async function serveUntilStopped(cwd: string, command: string, variables?: Variables) {
  const { child, output } = launch(cwd, command, variables);
  const address = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /http:\/\/\S+(?=\s)/.exec(output());
      if (address) resolve(address[0]);
    });
    child.on('close', () => reject(new Error(`"${command}" ended early:\n${output()}`)));
  });
  return { address, pressCtrlC: () => stop(child, 'SIGINT') };
}

/** For a server that must be told its port. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const ourName = /\/(de-comp(\/|$)|@(de-comp|components|data|shared|apps)(\/|%2f))/i;

/** Runs `npm install` or `npm ci`, failing if npm looks up one of our names, in the registry or in its cache of it. */
export async function install(cwd: string, command = 'install') {
  const log = await run(
    cwd,
    `npm ${command} --prefer-offline --no-audit --no-fund --loglevel=http`,
  );
  const requests = [...log.matchAll(/^npm http .*?(https?:\/\/\S+)/gm)].map(
    ([, url]) => new URL(url!).pathname,
  );

  // Every project here needs RxJS, so a log without it would prove nothing.
  expect(requests).toContainEqual(expect.stringContaining('/rxjs'));
  expect(requests.filter((path) => ourName.test(path))).toEqual([]);
  return log;
}

/** A folder for this test file. The space in its name finds any path that is not quoted. */
export function useScratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'de comp ')));
  afterAll(async () => {
    // A server that still writes there would make the removal fail.
    await stopAll();
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}
