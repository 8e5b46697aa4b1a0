/** A move's sentence without a long argument or reply, which would push out what happened. */
export function shortenMove(sentence: string): string {
  return sentence
    .replace(/^([\w.]+)\([^)]{25,}\)/, '$1(…)')
    .replace(/( with|(?<=emits)) [[{].{25,}/, '.');
}
