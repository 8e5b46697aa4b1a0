import { cached } from '~/playground/build/cached.ts';
import { bundleWorker } from '~/playground/build/worker-bundle.ts';

export async function GET(): Promise<Response> {
  const script = await cached('worker', [], bundleWorker);
  return new Response(script, { headers: { 'Content-Type': 'text/javascript' } });
}
