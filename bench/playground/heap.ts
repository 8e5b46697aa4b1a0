import type { Frame, Page } from '@playwright/test';

/** What a heap snapshot holds, in kB. */
export interface Heap {
  /** Objects, strings, closures and DOM nodes: whatever a leak would be made of. */
  dataKb: number;
  /** The engine's compiled code, which grows as it optimises what runs often. */
  codeKb: number;
}

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

async function takeSnapshot(page: Page, target: Page | Frame): Promise<HeapSnapshot> {
  const session = await page.context().newCDPSession(target);
  const chunks: string[] = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  // It collects garbage first.
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  return JSON.parse(chunks.join(''));
}

/** The page and its preview together. Each has a process, and so a heap, of its own. */
export async function measureHeap(page: Page): Promise<Heap> {
  const [frame] = page.mainFrame().childFrames();
  if (!frame) throw new Error('The page has no preview frame.');
  const bytes = { data: 0, code: 0 };
  for (const target of [page, frame]) {
    const { snapshot, nodes } = await takeSnapshot(page, target);
    const { node_fields: fields, node_types: types } = snapshot.meta;
    const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
    for (let node = 0; node < nodes.length; node += fields.length) {
      bytes[types[0][nodes[node + type]!] === 'code' ? 'code' : 'data'] += nodes[node + size]!;
    }
  }
  return { dataKb: Math.round(bytes.data / 1000), codeKb: Math.round(bytes.code / 1000) };
}
