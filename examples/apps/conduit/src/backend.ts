import type { Send } from '@data/conduit-api';

const apiUrl = (import.meta.env.VITE_API_URL as string | undefined)?.replace(/\/$/, '');

export const usesSampleApi = !apiUrl;

export const send: Send = apiUrl
  ? (path, init) => fetch(apiUrl + path, init)
  : async (path, init) =>
      (await import('@data/conduit-sample-api')).sendInPage(path, init);
