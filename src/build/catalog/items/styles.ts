// The examples rely on @shared/theme, which styles the whole page. An app that adds a component has
// a look of its own, so an item gets the same rules, limited to the elements that it renders.
import postcss, { type Rule } from 'postcss';
import ts from 'typescript';
import type { Files } from '../../../shared/example.ts';

export const baseStyles = '@shared/base-styles';

/** The value of `data-ui`. Only a recipe relies on styles for plain elements. */
export type Scope = 'component' | 'recipe';

/** `:where` adds no specificity, so a component's own rules win as they do in the examples. */
function limit(rule: Rule, marker: string): void {
  rule.selectors = rule.selectors.map((selector) =>
    selector.replace(/(?=::)|$/, `:where(${marker}, ${marker} *)`).replace('*:where', ':where'),
  );
}

function limited(css: string, marker: string): string {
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
      limited(theme['src/theme.css']!, '[data-ui]'),
    'src/recipe.css':
      '/* The plain elements and the classes that recipes use. */\n' +
      limited(theme['src/lesson.css']!, "[data-ui='recipe']"),
  };
}

/** Gives `data-ui` to each HTML element of a file that is not written inside another. */
export function markOutermostElements(text: string, scope: Scope): string {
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
    return `${marked.slice(0, end)}${space}data-ui="${scope}"${marked.slice(end)}`;
  }, text);
}

/** A component's files, made independent of the page's styles. */
export function withBaseStyles(files: Files, scope: Scope): Files {
  const sheets = scope === 'recipe' ? ['base.css', 'recipe.css'] : ['base.css'];
  const imports = sheets.map((sheet) => `import '${baseStyles}/${sheet}';\n`).join('');
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => {
      // First, so that the component's own stylesheets come later.
      if (path === 'src/index.ts') return [path, `${imports}\n${text}`];
      const isUi = /-(layout|widget)s?\.tsx$/.test(path);
      return [path, isUi ? markOutermostElements(text, scope) : text];
    }),
  );
}
