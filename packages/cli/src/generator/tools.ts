/** `yarn` is Yarn 1, and `yarn-berry` every later one. */
export type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'yarn-berry' | 'bun';

export type TestRunner = 'vitest' | 'jest';

/** What a project uses, as far as that changes the files that it gets. */
export interface Tools {
  readonly manager: PackageManager;
  /** Whether a `file:` dependency on a folder is a link. Otherwise it is a copy, and goes stale. */
  readonly linksFolders: boolean;
  readonly testRunner: TestRunner | undefined;
  /** Whether Vitest's config sets `globals`. */
  readonly hasTestGlobals: boolean;
  /** Whether its React is older than 18.3, which first exported the `act` that `exploreView` uses. */
  readonly lacksAct?: boolean;
  /** Whether its runner is a Jest that cannot import a stylesheet, as every layout does. */
  readonly lacksStyles?: boolean;
  /** The range of each dependency that the new files can import. Unknown in the playground. */
  readonly dependencies?: Readonly<Record<string, string>>;
}

export const starterTools: Tools = {
  manager: 'npm',
  linksFolders: true,
  testRunner: 'vitest',
  hasTestGlobals: true,
};
