/** A problem that the user can fix. The command prints its message without a stack. */
export class UserError extends Error {}

/** Quotes what the user typed, with control characters escaped and a long text cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
