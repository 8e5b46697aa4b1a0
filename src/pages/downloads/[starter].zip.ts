import type { APIRoute, GetStaticPaths } from 'astro';
import { starters, type Starter } from '~/shared/starters/catalogue.ts';
import { zipProject } from '~/shared/starters/project.ts';
import { readStarter } from '~/build/catalog/starters/read-starter.ts';

export const getStaticPaths: GetStaticPaths = () =>
  starters.map((starter) => ({ params: { starter: starter.name }, props: { starter } }));

export const GET: APIRoute<{ starter: Starter }> = async ({ props }) =>
  new Response(zipProject(await readStarter(props.starter)), {
    headers: { 'content-type': 'application/zip' },
  });
