// Where a browser's timing differs from Node's enough to change the verdict of a test.

/** Fake timers wait for this between timers. With only `setTimeout`, each wait takes 4 ms. */
function addSetImmediate(): void {
  const waiting = new Map<number, () => void>();
  const { port1, port2 } = new MessageChannel();
  let lastId = 0;
  port1.onmessage = ({ data: id }: MessageEvent<number>) => {
    const run = waiting.get(id);
    waiting.delete(id);
    run?.();
  };
  Object.assign(globalThis, {
    setImmediate(callback: (...args: unknown[]) => void, ...args: unknown[]): number {
      waiting.set(++lastId, () => callback(...args));
      port2.postMessage(lastId);
      return lastId;
    },
    clearImmediate: (id: number) => void waiting.delete(id),
  });
}

/** A browser's `text()` ends in a later task, by when a fake clock may have run past a timeout. */
async function text(this: Body): Promise<string> {
  const reader = this.body?.getReader();
  const decoder = new TextDecoder();
  let result = '';
  for (let part; (part = await reader?.read()) && !part.done;) {
    result += decoder.decode(part.value, { stream: true });
  }
  return result + decoder.decode();
}

async function json(this: Body): Promise<unknown> {
  return JSON.parse(await this.text());
}

export function imitateNodeTiming(): void {
  addSetImmediate();
  // Firefox's Request has no `body`.
  for (const { prototype } of [Request, Response]) {
    if ('body' in prototype) Object.assign(prototype, { text, json });
  }
}
