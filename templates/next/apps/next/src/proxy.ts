import { checkHost } from '@data/todos-server/check-host';

// Next.js runs this before every request, so it guards the page's HTML as well as the API.
export function proxy(request: Request): Response | undefined {
  return checkHost(request, process.env.ALLOWED_HOSTS);
}
