// What the playground fetches to make a project of the reader's files.
import type { APIRoute } from 'astro';
import { encodeKit } from '~/shared/starters/kit.ts';
import { readKit } from '~/build/catalog/starters/read-kit.ts';

export const GET: APIRoute = async () =>
  new Response(encodeKit(await readKit()), { headers: { 'content-type': 'application/zip' } });
