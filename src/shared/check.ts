/** What a check can do with the reader's code. Each check gets a fresh run of it. */
export interface CheckContext {
  /** Runs the example's entry, and resolves once React has rendered. */
  start(): Promise<void>;
  /** Imports a file by its path, or a package by its name. */
  load<Exports = Record<string, unknown>>(pathOrPackage: string): Promise<Exports>;
}

/** One behaviour that an exercise asks for. A checks module default-exports an array of them. */
export interface Check {
  name: string;
  /** Fails by throwing. The reader sees the error's message. */
  run(context: CheckContext): void | Promise<void>;
}
