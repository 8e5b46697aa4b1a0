const explanations = {
  'no handler': (type: string) => `"${type}" has no handler. Add one with this.on().`,
  'not awaited': (type: string) =>
    `the "${type}" handler finished before its emit, forEach or onEach. Await its work.`,
  'no Action handler': (type: string) =>
    `the "${type}" Action has no handler. Add one to useActions.`,
  'endless chain': (subject: string) =>
    `stopped an endless chain at "${subject}". A handler or listener keeps causing itself to run ` +
    'again. Remove the cycle, or give it a condition that ends it.',
};

/** A wrong use of a bloc. Production builds show this short name in place of its explanation. */
export type Misuse = keyof typeof explanations;

export function explain(misuse: Misuse, subject: string): string {
  return explanations[misuse](subject);
}

// These two mistakes show as soon as a bloc is built, so production builds do not look for them.

export function checkRelease(release: unknown): void {
  if (!release) throw new TypeError('Add a function, a Subscription or something to close.');
}

export function checkNewHandler(bloc: object, type: string, existing: unknown): void {
  if (existing)
    throw new Error(`${bloc.constructor.name}: "${type}" has two handlers. Merge them.`);
}
