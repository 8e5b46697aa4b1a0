import type { APIRoute } from 'astro';
import { readTarball } from '~/starters/tarballs.ts';

export const GET: APIRoute = async () =>
  new Response(await readTarball('runtime'), { headers: { 'content-type': 'application/gzip' } });
