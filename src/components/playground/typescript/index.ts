export { createTypeScriptSession, type TypeScriptSession } from './session.ts';
export { TypeStatusBar } from './TypeStatusBar.tsx';
