import { originalNameOf } from '../syntax/nodes.js';

export const noUnhandledActions = {
  message:
    'Nothing in this app handles the Actions of {{name}}. Call useActions({{name}}, { … }) in its Coordinator. To ignore an Action, give it an empty handler.',
  guide: ['Coordinator', 'coordinator'],
  checksUse: true,
  find({ nodes, sourceCode, imports, sourceFolder, actionsIn }) {
    const folders = [
      sourceFolder,
      ...imports.flatMap(({ target }) => target.package?.folder ?? []),
    ];
    const isIn = (list, name) => folders.some((folder) => actionsIn(folder)[list].has(name));
    return nodes('NewExpression')
      .map((node) => ({
        node: node.callee,
        data: { name: originalNameOf(sourceCode, node.callee) },
      }))
      .filter(({ data: { name } }) => /(Bloc|Cubit)$/.test(name))
      .filter(({ data: { name } }) => isIn('emitting', name) && !isIn('handled', name));
  },
};
