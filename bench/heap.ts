/** What a heap snapshot holds, in kB. */
export interface Heap {
  /** Objects, strings, closures and DOM nodes: whatever a leak would be made of. */
  dataKb: number;
  /** The engine's compiled code, which grows as it optimises what runs often. */
  codeKb: number;
}

export interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

export function sumHeaps(snapshots: readonly HeapSnapshot[]): Heap {
  const bytes = { data: 0, code: 0 };
  for (const { snapshot, nodes } of snapshots) {
    const { node_fields: fields, node_types: types } = snapshot.meta;
    const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
    for (let node = 0; node < nodes.length; node += fields.length) {
      bytes[types[0][nodes[node + type]!] === 'code' ? 'code' : 'data'] += nodes[node + size]!;
    }
  }
  return { dataKb: Math.round(bytes.data / 1000), codeKb: Math.round(bytes.code / 1000) };
}
