import { cached } from '~/playground/build/cached.ts';

const inputs = [
  'packages/runtime/package.json',
  'packages/runtime/src/**/*.{ts,tsx}',
  'src/playground/protocol/vendor-names.ts',
];

export async function GET(): Promise<Response> {
  const json = await cached('typings', inputs, async () => {
    const { collectTypings } = await import('~/playground/build/typings.ts');
    return JSON.stringify(collectTypings());
  });
  return new Response(json, { headers: { 'Content-Type': 'application/json' } });
}
