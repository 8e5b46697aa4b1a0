/**
 * What TypeScript made of a file that the frame's own compiler could not take: JavaScript that
 * still has its JSX, or the first syntax error. `lines` has the source line of each line of `code`.
 */
export type Emitted = { code: string; lines: number[] } | { message: string; line: number };
