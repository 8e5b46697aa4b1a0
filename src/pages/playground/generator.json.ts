import type { APIRoute } from 'astro';
import { readTemplates } from '../../../packages/cli/read-templates.ts';

export const GET: APIRoute = () => Response.json(readTemplates('templates/generator'));
