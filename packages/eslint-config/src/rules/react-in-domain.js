import { importsOfLibrary } from './packages.js';

const uiFile = /(^|\/)ui(\/|$)|(\b(widget|layout)|Widget|Layout)s?(\.[cm]?[jt]sx?)?$|\.css$/;
// In domain/, a name such as `keyboard-layout.ts` is a model's.
const isUiFile = (path) => uiFile.test(path) && !/(^|\/)domain\/(?!.*\.css$)/.test(path);
const isJsx = (node) => node.type === 'JSXElement' || node.type === 'JSXFragment';

export const noReactInDomain = {
  message:
    "A component's bloc must not depend on React. Put what the screen needs in the state, and draw it in a Layout.",
  guide: ['Component', 'component'],
  find: (file) => [
    ...importsOfLibrary(file, /react|react-dom|react-native|@de-comp\/runtime\/react/),
    ...file.imports.filter(
      ({ target, names }) =>
        target.isUiKit ||
        isUiFile(target.file ?? '') ||
        (!target.library && names.some((name) => /Widget$/.test(name))),
    ),
    ...file
      .nodes('JSXElement', 'JSXFragment')
      .filter((node) => !file.sourceCode.getAncestors(node).some(isJsx))
      .map((node) => ({ node })),
  ],
};
