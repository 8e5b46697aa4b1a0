// The examples rely on @shared/theme, which styles the whole page. An app that adds a component has
// a look of its own, so an item gets the same rules, limited to the elements that it renders.
import type { LibraryItem } from '@de-comp/cli/items';
import postcss, { type Rule } from 'postcss';
import ts from 'typescript';
import type { Files } from '../../../shared/example.ts';

export const baseStyles = '@shared/base-styles';

/** Limits a rule to the elements that are in one whose `data-ui` has `marker`, or any value. */
function limit(rule: Rule, marker?: string): void {
  const marked = marker ? `[data-ui~='${marker}']` : '[data-ui]';
  // `:where` adds no specificity, so the same rules win as in the examples.
  rule.selectors = rule.selectors.map((selector) =>
    selector.replace(/(?=::)|$/, `:where(${marked}, ${marked} *)`).replace('*:where', ':where'),
  );
}

function limited(css: string, marker?: string): string {
  const root = postcss.parse(css);
  root.walkComments((comment) => void comment.remove());
  root.walkRules((rule) => {
    if (rule.selector === ':root') {
      rule.selector = ':where(:root)';
      rule.walkDecls('color-scheme', (declaration) => void declaration.remove());
    } else if (/^(:root|body|#root)/.test(rule.selector)) rule.remove();
    else limit(rule, marker);
  });
  return `${root.toString().trim()}\n`;
}

/** The stylesheets of the `baseStyles` package, from those of @shared/theme. */
export function baseStyleFiles(theme: Files): Files {
  return {
    'src/base.css':
      '/* Default tokens: define any of them on :root to change it. They are dark where the page has\n' +
      '   color-scheme: dark. The other rules reach only what is inside a data-ui attribute. */\n' +
      limited(theme['src/theme.css']!),
    'src/recipe.css':
      '/* The plain elements and the classes that recipes use. */\n' +
      limited(theme['src/lesson.css']!, 'recipe'),
  };
}

/** Gives `data-ui` to each HTML element of a file that is not written inside another. */
function markOutermostElements(text: string, value: string): string {
  const file = ts.createSourceFile('ui.tsx', text, ts.ScriptTarget.Latest);
  const tags: ts.JsxOpeningLikeElement[] = [];
  const visit = (node: ts.Node): void => {
    const tag = ts.isJsxElement(node) ? node.openingElement : node;
    const isHtml = ts.isJsxOpeningLikeElement(tag) && /^[a-z]\w*$/.test(tag.tagName.getText(file));
    if (isHtml) tags.push(tag);
    else node.forEachChild(visit);
  };
  visit(file);
  return tags.reduceRight((marked, { tagName: { end } }) => {
    const space = /^\n */.exec(marked.slice(end))?.[0] ?? ' ';
    return `${marked.slice(0, end)}${space}data-ui="${value}"${marked.slice(end)}`;
  }, text);
}

/** A class such as `.feed` may be the app's too. One such as `.feed-end` is left as it is. */
function limitCommonClasses(css: string, marker: string): string {
  const root = postcss.parse(css);
  root.walkRules(/\.[a-z]/, (rule) => {
    // Conduit's class names are Bootstrap's, as its specification asks.
    const isCommon = (selector: string): boolean =>
      marker === 'conduit' || !/\.\w+-/.test(selector);
    if (rule.selectors.some(isCommon)) limit(rule, marker);
  });
  return root.toString();
}

/** A package's files, made to neither need the page's styles nor change them. */
export function withOwnStyles(
  files: Files,
  { name, kind }: Pick<LibraryItem, 'name' | 'kind'>,
): Files {
  // Conduit's components share the classes of @shared/conduit.
  const marker = name.includes('conduit') ? 'conduit' : name;
  const isRecipe = kind === 'recipe';
  const imports = (isRecipe ? ['base.css', 'recipe.css'] : ['base.css'])
    .map((sheet) => `import '${baseStyles}/${sheet}';\n`)
    .join('');
  const convert = (path: string, text: string): string => {
    // First, so that the component's own stylesheets come later.
    if (path === 'src/index.ts' && kind !== 'support') return `${imports}\n${text}`;
    if (path.endsWith('.css')) return limitCommonClasses(text, marker);
    if (!/(-layouts?|-widgets?|\/ui)\.tsx$/.test(path)) return text;
    return markOutermostElements(text, isRecipe ? `recipe ${marker}` : marker);
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, convert(path, text)]),
  );
}
