/**
 * Runs in the page. Like a browser's translator, it swaps each text node for a `<font>` element.
 * A later write to such a node would not show, and removing it or inserting before it would throw.
 * Each is reported and then redirected to the `<font>`, so that one run finds them all.
 */
export function translatePage(reportPrefix: string): void {
  const fonts = new WeakMap<Node, HTMLElement>();
  const reported = new Set<string>();

  function redirect<T extends Node | null>(node: T, fault: string): T | HTMLElement {
    const font = node && fonts.get(node);
    if (!font) return node;
    const parent = font.parentElement;
    const place = `<${parent?.localName} class="${parent?.className}"> ${fault}`;
    if (font.isConnected && !reported.has(place)) {
      reported.add(place);
      console.info(`${reportPrefix}"${font.textContent}" in ${place}`);
    }
    return font;
  }

  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function <T extends Node>(child: T): T {
    return removeChild.call(this, redirect(child, 'makes removeChild throw')) as T;
  };
  Node.prototype.insertBefore = function <T extends Node>(node: T, next: Node | null): T {
    return insertBefore.call(this, node, redirect(next, 'makes insertBefore throw')) as T;
  };
  const lostWrites = new MutationObserver((records) => {
    for (const { target } of records)
      redirect(target, 'never updates').textContent = target.nodeValue;
  });

  new MutationObserver(() => {
    const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
    const texts: Text[] = [];
    while (walker.nextNode()) texts.push(walker.currentNode as Text);
    for (const text of texts) {
      const skipped = 'head, font, script, style, textarea, option, svg, [translate=no]';
      if (!text.data.trim() || text.parentElement?.closest(skipped)) continue;
      const font = document.createElement('font');
      font.textContent = text.data;
      text.replaceWith(font);
      fonts.set(text, font);
      lostWrites.observe(text, { characterData: true });
    }
  }).observe(document, { childList: true, characterData: true, subtree: true });
}
