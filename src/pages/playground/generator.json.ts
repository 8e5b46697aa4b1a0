import type { APIRoute } from 'astro';
import { readTemplates } from '@de-comp/cli/templates';

export const GET: APIRoute = () => Response.json(readTemplates('templates/generator'));
