// The network, storage, the address bar and the page.
import { importsOfLibrary } from './packages.js';

// A global belongs to the first kind that matches, so `document.cookie` is reported once.
const kinds = Object.entries({
  network: /fetch|XMLHttpRequest|WebSocket|WebTransport|EventSource|navigator\.sendBeacon/,
  storage:
    /localStorage|sessionStorage|indexedDB|caches|cookieStore|document\.cookie|navigator\.storage/,
  navigation: /location|history|navigation|open|document\.(location|URL)/,
  page: /window|self|document|navigator|screen|visualViewport|alert|confirm|prompt|print|matchMedia|getComputedStyle|getSelection|(add|remove)EventListener|dispatchEvent|(request|cancel)AnimationFrame|scroll(To|By|X|Y)?|(inner|outer)(Width|Height)|devicePixelRatio|(Intersection|Mutation|Resize)Observer|Notification|page[XY]Offset|Image|Audio(Context)?|DOMParser|(HTML|SVG)\w*Element|customElements|speechSynthesis|postMessage/,
}).map(([kind, names]) => ({ kind, pattern: new RegExp(`^(${names.source})($|\\.)`) }));

function usesOf({ globals, sourceCode }, wanted) {
  const kindOf = ({ node, name }) =>
    kinds.find(({ pattern }) => pattern.test(name))?.kind ??
    // `window.setTimeout` fails where there is no page, although `setTimeout` works.
    (/^\(*window\b/.test(sourceCode.getText(node)) ? 'page' : undefined);
  return globals.filter((use) => kindOf(use) === wanted);
}

export const noFetch = {
  message:
    "A component must not make a network request. Add a method to its repository contract, and make the request in the app's implementation.",
  guide: ['Repository', 'repository'],
  find: (file) => [
    ...usesOf(file, 'network'),
    ...importsOfLibrary(
      file,
      /axios|ky|ofetch|wretch|superagent|(node|cross)-fetch|undici|(node:)?https?|socket\.io-client|graphql-request|@apollo\/client|rxjs\/(ajax|fetch|webSocket)/,
    ),
  ],
};

export const noStorage = {
  message:
    'A component must not use storage. Read and write through its repository contract, and let the app decide where the data is kept.',
  guide: ['Repository', 'repository'],
  find: (file) => [
    ...usesOf(file, 'storage'),
    ...importsOfLibrary(
      file,
      /@de-comp\/runtime\/persistence|idb|idb-keyval|localforage|dexie|js-cookie|@react-native-async-storage/,
    ),
  ],
};

export const noNavigation = {
  message:
    "A component must not read or change the page's address. Take start-up data in its initialize event, emit an Action, and navigate in the app's Coordinator.",
  guide: ['Coordinator', 'coordinator'],
  find: (file) => usesOf(file, 'navigation'),
};

export const noDomInDomain = {
  message:
    'A bloc must not use the page, because it also runs in tests and on a server. Put what to show in the state, and read the browser through the repository contract.',
  guide: ['Component', 'component'],
  find: (file) => usesOf(file, 'page'),
};
