import { ownPackages, type OwnPackage } from '@de-comp/cli/library-file';
import type { APIRoute, GetStaticPaths } from 'astro';
import { readTarball } from '~/build/catalog/starters/tarballs.ts';

export const getStaticPaths: GetStaticPaths = () =>
  ownPackages.map((name) => ({ params: { name }, props: { name } }));

export const GET: APIRoute<{ name: OwnPackage }> = async ({ props }) =>
  new Response(await readTarball(props.name), { headers: { 'content-type': 'application/gzip' } });
