import { restriction, seeGuide } from '../restriction.js';

const guide = seeGuide('Repository', 'repository');

export const noFetch = restriction({
  message: `A component makes no network request. Add a method to its repository contract, and make the request in the app's implementation. ${guide}`,
  forbid: () => ({
    globals: ['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource'],
    properties: [{ property: 'sendBeacon' }],
    modules: /^(axios|ky|ofetch|rxjs\/(ajax|fetch|webSocket))($|\/)/,
  }),
});

export const noStorage = restriction({
  message: `A component uses no storage. Read and write through its repository contract, and let the app decide where the data is kept. ${guide}`,
  forbid: () => ({
    globals: ['localStorage', 'sessionStorage', 'indexedDB', 'caches', 'cookieStore'],
    properties: [{ object: 'document', property: 'cookie' }],
    syntax: ['MemberExpression[object.property.name="document"][property.name="cookie"]'],
    modules: /^(@de-comp\/runtime\/persistence|idb|idb-keyval|localforage|dexie)($|\/)/,
  }),
});
