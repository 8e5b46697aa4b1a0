// Declared here because `lib="esnext.disposable"` needs TypeScript 5.2. The two declarations merge.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
  }
}

/** `Symbol.dispose`, or where the engine lacks it, the symbol that compiled `using` falls back to. */
export const disposeSymbol: typeof Symbol.dispose =
  Symbol.dispose ?? (Symbol.for('Symbol.dispose') as never);
