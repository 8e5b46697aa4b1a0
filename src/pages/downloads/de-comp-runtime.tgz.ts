import type { APIRoute } from 'astro';
import { readTarball } from '~/build/catalog/starters/tarballs.ts';

export const GET: APIRoute = async () =>
  new Response(await readTarball('runtime'), { headers: { 'content-type': 'application/gzip' } });
