import { createSampleApi } from './sample-api';
import { browserStore } from './store';

const api = createSampleApi(browserStore());

/** Answers a request with no network, from this browser's storage. */
export async function sendInPage(
  path: string,
  { method, headers, body }: RequestInit,
): Promise<Response> {
  return api.request(path, { method, headers, body });
}
