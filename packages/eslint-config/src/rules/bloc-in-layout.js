import { originalNameOf } from '../syntax/nodes.js';
import { importsOfLibrary, routers } from './packages.js';

const blocFile = /(\b(bloc|cubit)|Bloc|Cubit)(\/index)?(\.[cm]?[jt]sx?)?$/;
const blocName = /(Bloc|Cubit)$/;
const blocHooks = '@de-comp/runtime/react';

/** A file or folder whose name ends in "layout" or "layouts". */
const layoutPath = /layouts?(\/|\.\w+$)/i;
const uiSubfolder = /(^|\/)ui\/.+\/.+\.[jt]sx$/;
const otherUiFile = /(widgets?|provider|contract)\.\w+$/i;
const domainFile = /(^|\/)domain\//;
const viewOrCoordinator = /(\b(view|coordinator)|View|Coordinator)\.\w+$/;
const hookFile = /(^|\/)use[-A-Z][^/]*$/;

function exportsWidget({ nodes }) {
  return nodes('ExportNamedDeclaration', 'ExportDefaultDeclaration')
    .flatMap(({ declaration }) => declaration?.declarations ?? [declaration])
    .some((declaration) => /Widget$/.test(declaration?.id?.name ?? ''));
}

function isComponentLayout(file) {
  const path = file.localPath;
  if (hookFile.test(path) || domainFile.test(path)) return false;
  if (/layouts?\.\w+$/i.test(path)) return true;
  if (otherUiFile.test(path) || exportsWidget(file)) return false;
  return layoutPath.test(path) || (uiSubfolder.test(path) && !/widgets?\//i.test(path));
}

/**
 * An app uses the word "layout" for two things: its own version of a component's Layout, and the
 * frame around its pages, such as `root-layout.tsx`. The rule applies only to the first.
 */
function isAppLayoutForComponent(file) {
  if (viewOrCoordinator.test(file.localPath)) return false;
  const components = file.imports.filter(({ target }) => target.package?.group === 'components');
  if (components.some(({ names }) => names.some((name) => /Layout(s|Props)$/.test(name)))) {
    return true;
  }
  const path = file.localPath.replace(/[-_]/g, '').toLowerCase();
  const wrapsPages =
    /\b(root|app)layout/.test(path) ||
    importsOfLibrary(file, routers).length > 0 ||
    file.nodes('Identifier').some(({ name }) => name === 'children');
  if (wrapsPages) return false;
  return components.some(({ target }) => {
    const name = (target.package.name ?? '').replace(/.*\/|[-_]/g, '');
    return path.includes('features/') || path.includes(name);
  });
}

function importsOfBlocs({ imports }) {
  return imports.filter(({ target, specifier, names, isTypeOnly }) => {
    // Behind an index file or another package, only its name shows that something is a bloc.
    if (names.some((name) => blocName.test(name))) return true;
    if (isTypeOnly) return false;
    return target.library ? target.library === blocHooks : blocFile.test(target.file ?? specifier);
  });
}

/** In a file of another kind, such as a Widget's: the uses of a bloc inside a `*Layout` function. */
function usesInLayoutFunctions({ imports, sourceCode }) {
  const isLayout = ({ id }) => /^([A-Z]\w*)?Layout$/.test(id?.name ?? '');
  return imports
    .filter(({ node }) => node.parent.type === 'ImportDeclaration')
    .flatMap(({ node, target }) =>
      sourceCode
        .getDeclaredVariables(node.parent)
        .flatMap(({ references }) => references.map(({ identifier }) => identifier))
        .filter(
          (use) => target.library === blocHooks || blocName.test(originalNameOf(sourceCode, use)),
        ),
    )
    .filter((use) => sourceCode.getAncestors(use).some(isLayout))
    .map((node) => ({ node }));
}

export const noBlocInLayout = {
  message:
    'A Layout must not use a bloc. Read the bloc in a Widget, and pass the Layout data and plain callbacks. For the type of the state, write "import type".',
  guide: ['Widget and Layout', 'widget-and-layout'],
  find(file) {
    if (file.owner.group !== 'components') {
      return isAppLayoutForComponent(file) ? importsOfBlocs(file) : [];
    }
    return isComponentLayout(file) ? importsOfBlocs(file) : usesInLayoutFunctions(file);
  },
};
