function sharedPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The test files nearest to the edited file come first, because their outcome is awaited most. */
export function testOrder(paths: readonly string[], edited = ''): string[] {
  return paths
    .toSorted()
    .sort((a, b) => sharedPrefixLength(b, edited) - sharedPrefixLength(a, edited));
}
