const madeBySystem =
  /^(\.DS_Store|\._.*|__MACOSX|\.AppleDouble|\.directory|(eh)?thumbs\.db|desktop\.ini)$/i;
const madeByEditor = /^(\.idea|\.vscode|\.#.*|#.*#|\..+\.sw[a-p]|.*~)$/;
const madeByTool = /\.(orig|rej|bak|log|tsbuildinfo)$|^\.eslintcache$/;

/**
 * Whether a file or folder of this name is one that an operating system, an editor or a tool leaves
 * behind. Code that reads a whole folder skips these, so that they reach no example or download.
 */
export function isStrayFile(name: string): boolean {
  return [madeBySystem, madeByEditor, madeByTool].some((pattern) => pattern.test(name));
}
