import { originalNameOf } from '../syntax/nodes.js';

export const noBlocConstruction = {
  message:
    "A component must not build a bloc. List the bloc in its View contract, and build it in the app's View.",
  guide: ['View', 'view'],
  find: ({ nodes, sourceCode }) =>
    [
      ...nodes('NewExpression').filter(({ callee }) =>
        /(Bloc|Cubit)$/.test(originalNameOf(sourceCode, callee)),
      ),
      ...nodes('JSXAttribute').filter(
        ({ name, parent }) =>
          name.name === 'create' && originalNameOf(sourceCode, parent.name) === 'BlocProvider',
      ),
    ].map((node) => ({ node })),
};
