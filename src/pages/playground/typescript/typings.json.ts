import { cached } from '~/components/playground/typescript/build/cached.ts';

const inputs = [
  'packages/runtime/package.json',
  'packages/runtime/src/**/*.{ts,tsx}',
  'src/sandbox/modules/vendor-names.ts',
];

export async function GET(): Promise<Response> {
  const json = await cached('typings', inputs, async () => {
    const { collectTypings } = await import('~/components/playground/typescript/build/typings.ts');
    return JSON.stringify(collectTypings());
  });
  return new Response(json, { headers: { 'Content-Type': 'application/json' } });
}
