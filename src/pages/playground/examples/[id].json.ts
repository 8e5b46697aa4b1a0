import type { APIRoute, GetStaticPaths } from 'astro';
import { listExampleIds, readExample, withTests } from '~/build/catalog/examples/index.ts';

export const getStaticPaths: GetStaticPaths = () =>
  listExampleIds().map((id) => ({ params: { id } }));

export const GET: APIRoute = ({ params }) => Response.json(withTests(readExample(params.id ?? '')));
