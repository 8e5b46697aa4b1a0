import ts from 'typescript';

/** The repository's own settings, so the editor and the type check agree. A test compares them. */
export const compilerSettings = {
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM'],
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  strict: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

export const compilerOptions: ts.CompilerOptions = {
  ...ts.convertCompilerOptionsFromJson(compilerSettings, '/').options,
  types: [],
};
