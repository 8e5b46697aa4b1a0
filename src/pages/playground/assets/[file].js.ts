import type { APIRoute, GetStaticPaths } from 'astro';
import { sandboxAssets } from '~/playground/build/assets.ts';

export const getStaticPaths: GetStaticPaths = async () =>
  (await sandboxAssets()).assets.map(({ file, text }) => ({
    params: { file: file.replace(/\.js$/, '') },
    props: { text },
  }));

export const GET: APIRoute<{ text: string }> = ({ props }) =>
  new Response(props.text, { headers: { 'content-type': 'text/javascript; charset=utf-8' } });
