// Sucrase does not export its parser, but using it saves the download of a second one.
// Its version is pinned, and these are the only imports of its insides.
export { parse, type File } from 'sucrase/dist/esm/parser/index.js';
export { TokenType } from 'sucrase/dist/esm/parser/tokenizer/types.js';
