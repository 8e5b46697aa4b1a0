/**
 * 32-bit FNV-1a, which is enough to notice a mistake. `crypto.subtle` is missing
 * where the server runs in a page without HTTPS.
 */
export function checksumOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}
