/** Puts a root-absolute address under `base`. Any other address stays as it is. */
export function joinBase(base: string, address: string): string {
  return /^\/(?!\/)/.test(address) ? base.replace(/\/$/, '') + address : address;
}

/** For components: `withBase('/guides/event/')` works wherever the site is hosted. */
export function withBase(address: string): string {
  return joinBase(import.meta.env.BASE_URL, address);
}
