export { createTypeChecking, type TypeChecking } from './type-checking.ts';
export { TypeStatusBar } from './TypeStatusBar.tsx';
