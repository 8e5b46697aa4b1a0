import { refuse } from './refuse';

/** As a URL writes them. No other site can have one of these as its own name. */
const safeHost = /^(localhost|[\d.]+|\[.+\])$/;

/**
 * Stops DNS rebinding: another site pointing its own name at this machine. Returns a
 * refusal unless the request is for localhost, an IP address, or one of the names in
 * `allowedHosts`, which commas separate.
 */
export function checkHost(
  request: Pick<Request, 'headers'>,
  allowedHosts = '',
): Response | undefined {
  const name = hostnameOf(request.headers.get('Host') ?? '');
  if (!name) return refuse(400, 'The Host header is missing or not valid.');
  const allowed = allowedHosts.split(',').map((each) => hostnameOf(each.trim()));
  if (safeHost.test(name) || allowed.includes(name)) return undefined;
  return refuse(403, `To serve this host name, add ${name} to ALLOWED_HOSTS.`);
}

/** In lower case, and without the port. */
function hostnameOf(host: string): string | undefined {
  const url = `http://${host}`;
  return URL.canParse(url) ? new URL(url).hostname : undefined;
}
