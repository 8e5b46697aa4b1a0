import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export interface ServerProcess {
  /** Such as `http://127.0.0.1:51234`. */
  origin: string;
  output: string;
  pid: number;
  /** By default it ends the process at once, with no chance to clean up. */
  kill(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts the real server on a free port. It rejects with the output if that fails. */
export function startServer(env: Record<string, string>): Promise<ServerProcess> {
  const child = spawn(process.execPath, ['--import', 'tsx', 'main.ts'], {
    cwd: join(import.meta.dirname, '..'),
    env: { ...process.env, HOST: '', ALLOWED_HOSTS: '', PORT: '0', ...env },
  });
  const closed = once(child, 'close');
  let output = '';

  return new Promise((resolve, reject) => {
    function read(chunk: Buffer) {
      output += chunk;
      const origin = /Todos: (\S+)\//.exec(output)?.[1];
      if (!origin || !output.includes('sign-in')) return;
      async function kill(signal: NodeJS.Signals = 'SIGKILL') {
        child.kill(signal);
        await closed;
      }
      resolve({ origin, output, pid: child.pid!, kill });
    }
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    closed.then(() => reject(new Error(output)), reject);
  });
}
