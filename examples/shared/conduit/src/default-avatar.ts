/** A picture of the name's first letter, on a colour that the name decides. */
export function defaultAvatar(username: string): string {
  const codes = [...username.toUpperCase()].map((letter) => letter.codePointAt(0)!);
  const hue = codes.reduce((sum, code) => (sum * 31 + code) % 360, 0);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64">
    <rect width="64" height="64" fill="hsl(${hue} 48% 40%)"/>
    <text x="32" y="43" text-anchor="middle" font-family="Georgia,serif" font-size="32" fill="white">&#${codes[0] ?? 32};</text>
  </svg>`;
  // RealWorld's selectors know a default avatar by this name in its address.
  return `data:image/svg+xml,${encodeURIComponent(svg)}#default-avatar.svg`;
}
