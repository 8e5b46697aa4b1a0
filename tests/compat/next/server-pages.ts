// Adds pages to the Next.js starter. Each is a Server Component that uses something we ship.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { listFolders, readSources } from '../../../src/build/catalog/examples/index.ts';
import { run } from '../../install/support/host.ts';

export const components = listFolders('components');

function writeRoute(project: string, path: string, text: string) {
  const file = join(project, 'apps/next/src/app', path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function writePage(project: string, route: string, imports: string, content: string) {
  const page = `export default function Page() { return <>${content}</>; }`;
  writeRoute(project, `${route}/page.tsx`, `${imports}\n${page}`);
}

/** Gives the project a package of this checkout and its dependencies, without asking a registry. */
function copyPackage(project: string, name: string) {
  const installed = join(project, 'node_modules', name);
  if (existsSync(installed)) return;
  const source = realpathSync(join('node_modules', name));
  const isWorkspace = /^@(components|shared)\//.test(name);
  const folder = isWorkspace ? join(project, name.slice(1)) : installed;
  cpSync(source, folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  if (isWorkspace) symlinkSync(folder, installed, 'junction');
  const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  for (const dependency of Object.keys(dependencies)) copyPackage(project, dependency);
}

/** `/indexes` lists what each example component exports. */
function addIndexes(project: string) {
  for (const name of components) copyPackage(project, `@components/${name}`);
  writePage(
    project,
    'indexes',
    components.map((name, index) => `import * as c${index} from '@components/${name}';`).join('\n'),
    components.map((name, index) => `<p>${name}: {Object.keys(c${index}).join()}</p>`).join(''),
  );
}

/** `/generated` shows a generated component of each kind. */
async function addGenerated(project: string) {
  const flags = { cart: '', 'sign-up': '--kind form --compact', note: '--kind blank --compact' };
  for (const [name, given] of Object.entries(flags)) {
    await run(project, `npm run generate component ${name} -- ${given}`);
    await run(project, `npm run generate view ${name}`);
  }
  writePage(
    project,
    'generated',
    `import { cartContract } from '@components/cart';
     import { noteContract } from '@components/note';
     import { signUpContract } from '@components/sign-up';
     import { CartView } from '../../features/cart/cart-view';
     import { NoteView } from '../../features/note/note-view';
     import { SignUpView } from '../../features/sign-up/sign-up-view';`,
    `<p>{[cartContract, noteContract, signUpContract].flatMap((c) => Object.keys(c.blocs)).join()}</p>
     <CartView /><NoteView /><SignUpView />`,
  );
}

/** `/likes` shows the snippet of Getting started. */
function addSnippet(project: string) {
  const guide = readFileSync('src/content/docs/getting-started.mdx', 'utf8');
  const snippet = /```tsx title="likes\.tsx"\r?\n([^]*?)```/.exec(guide)![1]!;
  writeRoute(project, 'likes/likes.tsx', snippet);
  writePage(project, 'likes', `import { Likes } from './likes';`, '<Likes />');
}

/** `/shop/<id>` is the lesson of the Next.js guide, with its layout above the route of its page. */
function addLesson(project: string) {
  for (const [path, text] of Object.entries(readSources('lessons/nextjs'))) {
    const name = basename(path);
    if (name === 'page.tsx') {
      writeRoute(project, 'shop/[id]/page.tsx', text.replaceAll("'./", "'../"));
    } else if (!/^(main|stand-in-router)\./.test(name)) {
      writeRoute(project, `shop/${name}`, text);
    }
  }
}

export async function addServerPages(project: string) {
  addIndexes(project);
  await addGenerated(project);
  addSnippet(project);
  addLesson(project);
}
