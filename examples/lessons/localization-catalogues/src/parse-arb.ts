// #region parse
export function parseArb(text: string): Record<string, string> {
  // Some editors start a file with a byte order mark. JSON.parse rejects it.
  return JSON.parse(text.trimStart());
}
// #endregion
