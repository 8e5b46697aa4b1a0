// Runs under tsx with --expose-gc, and prints its figures as JSON.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HttpTodosApi } from '@data/todos-http';
import { TodosRepository } from '@data/todos-repository';
import { filter, firstValueFrom } from 'rxjs';
import { startServer } from '../../examples/apps/todos-server/server/test-support/server-process.ts';
import { median } from '../statistics.ts';
import type { ServerFigures } from './server.ts';
import { madeUpTodos, sizes } from './todos.ts';

type Sample = Record<keyof ServerFigures, number>;

async function time(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function heapUsed(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

function expectSaved(results: { ok: boolean }[]): void {
  if (!results.every(({ ok }) => ok)) throw new Error('The server refused a write.');
}

async function measure(size: number): Promise<Sample> {
  const folder = mkdtempSync(join(tmpdir(), 'bench-todos-'));
  const server = await startServer({ TODOS_DB: join(folder, 'todos.db') });
  const options = { url: `${server.origin}/api/todos`, timeoutMs: 60_000 };
  const [writer, reader] = [new HttpTodosApi(options), new HttpTodosApi(options)];
  try {
    const todos = madeUpTodos(size);
    const addAllMs = await time(async () =>
      expectSaved(await Promise.all(todos.map((todo) => writer.save(todo)))),
    );

    const loadMs = await time(() => {
      reader.todos.subscribe();
      return firstValueFrom(reader.todos.pipe(filter(({ data }) => data?.length === size)));
    });
    const clientHeapKb = heapUsed() / 1000;
    const serverMemoryKb = Number(execFileSync('ps', ['-o', 'rss=', '-p', `${server.pid}`]));

    const repository = new TodosRepository(reader);
    const ticks: number[] = [];
    for (const { id, completed } of todos.slice(0, 51)) {
      ticks.push(
        await time(async () => expectSaved([await repository.setCompleted([id], !completed)])),
      );
    }
    const bytes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
    const diskKb = bytes.reduce((sum, each) => sum + each) / 1000;
    return { addAllMs, loadMs, tickMs: median(ticks), clientHeapKb, serverMemoryKb, diskKb };
  } finally {
    writer.close();
    reader.close();
    await server.kill();
    rmSync(folder, { recursive: true });
  }
}

await measure(sizes[0]);
const figures: ServerFigures = {
  addAllMs: {},
  loadMs: {},
  tickMs: {},
  clientHeapKb: {},
  serverMemoryKb: {},
  diskKb: {},
};
for (const size of sizes) {
  const samples = [await measure(size), await measure(size), await measure(size)];
  for (const name of Object.keys(figures) as (keyof Sample)[]) {
    figures[name][size] = Number(median(samples.map((sample) => sample[name])).toPrecision(3));
  }
}
console.log(JSON.stringify(figures));
