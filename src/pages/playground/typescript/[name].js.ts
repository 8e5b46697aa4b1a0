import type { APIRoute, GetStaticPaths } from 'astro';
import { cached } from '~/playground/build/cached.ts';
import { bundleWorker, workerEntries } from '~/playground/build/worker-bundle.ts';

const inputs = ['src/shared/*.ts', 'packages/eslint-config/src/**/*.js'];

export const getStaticPaths: GetStaticPaths = () =>
  Object.entries(workerEntries).map(([name, entry]) => ({ params: { name }, props: { entry } }));

export const GET: APIRoute<{ entry: string }> = async ({ params, props }) => {
  const script = await cached(params.name ?? '', inputs, () => bundleWorker(props.entry));
  return new Response(script, { headers: { 'Content-Type': 'text/javascript' } });
};
