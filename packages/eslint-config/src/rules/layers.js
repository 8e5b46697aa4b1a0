import { restriction, seeGuide } from '../restriction.js';

export const noReactInDomain = restriction({
  message: `A component's domain imports no React. Put what the screen needs in the state, and draw it in ui/. ${seeGuide('Component', 'component')}`,
  forbid: () => ({
    modules: /^(react|react-dom|react-native|@de-comp\/runtime\/react|(\.\.\/)+ui)($|\/)/,
    syntax: [':matches(JSXElement, JSXFragment):not(JSXElement *, JSXFragment *)'],
  }),
});

export const noBlocInLayout = restriction({
  message: `A Layout imports no bloc. Read the bloc in the Widget, and pass the Layout data and plain callbacks. ${seeGuide('Widget and Layout', 'widget-and-layout')}`,
  forbid: () => ({
    modules: /^@de-comp\/runtime\/react$|^\..*([-./](bloc|cubit)|Bloc|Cubit)(\.[jt]sx?)?$/,
    // Through an index file or another package, only the name gives a bloc away.
    syntax: ['ImportSpecifier[imported.name=/(Bloc|Cubit)$/]'],
  }),
});

export const noBlocConstruction = restriction({
  message: `A component builds no bloc. List the bloc in its View contract, and build it in the app's View. ${seeGuide('View', 'view')}`,
  forbid: () => ({
    syntax: [
      'NewExpression[callee.name=/(Bloc|Cubit)$/]',
      'NewExpression[callee.property.name=/(Bloc|Cubit)$/]',
      'JSXOpeningElement[name.name="BlocProvider"] > JSXAttribute[name.name="create"]',
    ],
  }),
});
