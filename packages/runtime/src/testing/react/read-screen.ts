// `innerHTML` would not do: it leaves out what fields hold, and differs between two equal screens.

const voidTag = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const inlineTag = /^(abbr|b|code|em|i|kbd|mark|s|small|span|strong|sub|sup|time|u)$/;
/** The ids of `useId` in React 18, 19.1 and from 19.2, and UUIDs. */
const generatedId =
  /:r[\da-v]+:|«r[\da-v]+»|_r_[\da-v]+_|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escapeText = (text: string): string => text.replace(/[&<>]/g, (each) => entities[each]!);
const escapeValue = (text: string): string => text.replace(/[&<>"]/g, (each) => entities[each]!);

/** An element's attributes, with those that a field keeps in properties. `null` leaves one out. */
function attributesOf(element: Element, tag: string): Record<string, string | null> {
  const attributes: Record<string, string | null> = {};
  for (const name of element.getAttributeNames()) attributes[name] = element.getAttribute(name);
  attributes.class ||= null;
  attributes.style ||= null;
  if (tag === 'option') attributes.selected = (element as HTMLOptionElement).selected ? '' : null;
  if (tag === 'input') {
    const { type, checked, value } = element as HTMLInputElement;
    if (type === 'checkbox' || type === 'radio') attributes.checked = checked ? '' : null;
    else attributes.value = value || null;
  }
  return attributes;
}

function isHidden(tag: string, attributes: Record<string, string | null>): boolean {
  if (tag === 'dialog') return !('open' in attributes);
  if (tag === 'option') return attributes.selected === null;
  return (
    tag === 'style' ||
    'hidden' in attributes ||
    attributes.type === 'hidden' ||
    /display: ?none/.test(attributes.style ?? '')
  );
}

function describeField({ type, checked, value }: Record<string, string | null>): string {
  if (checked !== undefined) return checked === null ? '[ ]' : '[x]';
  return `[${(type === 'password' ? value?.replace(/./g, '•') : value) ?? ''}]`;
}

/** The markup of `nodes`, and their visible text with a line for each block. */
export function readScreen(nodes: readonly Node[]): { html: string; text: string } {
  const ids = new Map<string, string>();
  const html: string[] = [];
  let text = '';

  function renumber(id: string): string {
    if (!ids.has(id)) ids.set(id, `_id_${ids.size + 1}_`);
    return ids.get(id)!;
  }

  function writeText(data: string, tag: string, isShown: boolean): void {
    html.push(tag === 'style' ? data : escapeText(data));
    if (isShown) text += data;
  }

  function write(node: Node, parentTag: string, isParentShown: boolean): void {
    const { nodeType } = node;
    if (nodeType === 3) return writeText((node as Text).data, parentTag, isParentShown);
    const tag = nodeType === 1 && (node as Element).localName;
    if (!tag || tag === 'script') return;
    const attributes = attributesOf(node as Element, tag);
    const isShown = isParentShown && !isHidden(tag, attributes);
    const lineBreak = inlineTag.test(tag) ? '' : '\n';

    html.push(`<${tag}`);
    // Sorted, because their order depends on which was set first.
    for (const name of Object.keys(attributes).sort()) {
      const value = attributes[name];
      if (value != null)
        html.push(` ${name}="${escapeValue(value.replace(generatedId, renumber))}"`);
    }
    html.push('>');
    text += lineBreak;
    if (tag === 'input' && isShown) text += describeField(attributes);
    if (tag === 'textarea') writeText((node as HTMLTextAreaElement).value, tag, isShown);
    else
      for (let child = node.firstChild; child; child = child.nextSibling)
        write(child, tag, isShown);
    if (!voidTag.test(tag)) html.push(`</${tag}>`);
    text += lineBreak;
  }

  for (const node of nodes) write(node, 'body', true);
  return { html: html.join(''), text: text.replace(/\s*\n\s*/g, '\n').trim() };
}
