import { format } from 'prettier';
import type { ApiEntry, ApiExport, Doc, Parameter, Signature } from './api.ts';
import { firstSentence, groupsOf } from './outline.ts';
import type { Usage } from './usage.ts';

const formatCode = (code: string): Promise<string> =>
  format(code, { parser: 'typescript', printWidth: 84, singleQuote: true, objectWrap: 'collapse' });

const fence = (code: string): string => `\`\`\`ts runtime\n${code.trim()}\n\`\`\``;

async function declarationBlock(code: string): Promise<string> {
  return fence((await formatCode(code)).replace(/(?<=^(abstract )?class [^]*)\s*\{\}\s*$/, ''));
}

/** A member cannot be parsed alone, so it is inside a class, of which only the member is shown. */
async function memberBlock(code: string): Promise<string> {
  const lines = (await formatCode(`abstract class _ {${code}}`)).trim().split('\n').slice(1, -1);
  const member = lines.map((line) => line.slice(2)).join('\n');
  return fence(`abstract class _ {\n// ---cut---\n${member}\n// ---cut-after---\n}`);
}

const tagTexts = ({ tags }: Doc, name: string): string[] =>
  tags.filter((tag) => tag.name === name).map(({ text }) => text.trim());

function examples(doc: Doc, title = 'Example'): string[] {
  return tagTexts(doc, 'example').map((text) =>
    text.replace(/^```\w+/, `$& runtime title="${title}"`),
  );
}

/** A label and not a heading, which would be in the table of contents once for each export. */
function labelled(label: string, lines: string[]): string[] {
  if (lines.length === 0) return [];
  return [`<p class="api-label"><strong>${label}</strong></p>`, lines.join('\n')];
}

/** A longer type says less than the text beside it. It is in the entry of its interface. */
const maxTypeLength = 60;

function listItem({
  name,
  type,
  isOptional,
  initializer,
  text,
}: Omit<Parameter, 'fields'>): string {
  const parts = [
    `- **\`${name}\`**`,
    type && type.length <= maxTypeLength && `<span class="api-type">\`${type}\`</span>`,
    isOptional && '(optional)',
  ];
  const hasDefault = initializer && initializer !== '{}' && !/by default/i.test(text);
  const meaning = [text.replace(/\s+/g, ' '), hasDefault && `\`${initializer}\` by default.`];
  return [parts, meaning]
    .map((words) => words.filter(Boolean).join(' '))
    .filter(Boolean)
    .join(': ');
}

/** `earlier` is the overload before this one, whose options are not listed again. */
function callBlocks({ doc, call }: Signature, earlier?: Signature): string[] {
  const parameters = call?.parameters ?? [];
  const listed = earlier?.call?.parameters.flatMap(({ fields }) => fields.map(listItem)) ?? [];
  const items = parameters.flatMap((parameter) => {
    const fields = parameter.fields.map(listItem);
    if (parameter.name === 'props') return fields;
    const added = fields.filter((field) => !listed.includes(field));
    const note = added.length < fields.length ? ' It has the options above, and these:' : '';
    return [listItem(parameter) + note, ...added.map((field) => `  ${field}`)];
  });
  const throws = tagTexts(doc, 'throws').map(
    (text) => `- **Throws** ${text.replace(/^./, (first) => first.toLowerCase())}`,
  );
  return [
    ...labelled(parameters[0]?.name === 'props' ? 'Props' : 'Parameters', items),
    ...labelled('Returns', tagTexts(doc, 'returns')),
    ...labelled('Caveats', [...tagTexts(doc, 'remarks'), ...throws]),
    ...examples(doc),
  ];
}

function usageBlocks({ guides, example, substitute }: Usage): string[] {
  const link = ({ title, address }: Usage['guides'][number]): string => `[${title}](${address})`;
  const lines = guides.length > 0 ? [`**Guides:** ${guides.map(link).join(' · ')}`] : [];
  if (example) {
    const place = `${link(example)}, in \`${example.file}\``;
    lines.push(
      substitute
        ? `**No live example:** ${substitute.reason} The nearest is ${place}, which uses {@link ${substitute.nearest}}.`
        : `**Live example:** ${place}`,
    );
  }
  return lines.length > 0 ? ['<div class="api-usage" data-search-ignore>', ...lines, '</div>'] : [];
}

function table(headings: [string, string], rows: string[][]): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  return [headings, ['---', '---'], ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');
}

async function exportSection(item: ApiExport, usage: Usage): Promise<string[]> {
  const { name, kind, parent, signatures, members } = item;
  const blocks = [`### ${name}`];
  for (const [index, signature] of signatures.entries()) {
    const { code, doc } = signature;
    blocks.push(
      doc.text,
      await declarationBlock(code),
      ...callBlocks(signature, signatures[index - 1]),
    );
  }
  if (kind === 'class') {
    blocks.push(...usageBlocks(usage));
    if (parent) blocks.push(`It also has the members of {@link ${parent}}.`);
    for (const signature of members) {
      const { name: member, code, doc } = signature;
      const title =
        member === 'constructor' ? `new ${name}` : `${name}.${member}`.replace('.[', '[');
      blocks.push(`#### ${title}`, doc.text, await memberBlock(code), ...callBlocks(signature));
    }
    return blocks;
  }
  if (members.length > 0) {
    const rows = members.map((member) => [`\`${member.name}\``, member.doc.text]);
    blocks.push(
      table(['Member', 'Meaning'], rows),
      ...members.flatMap((member) => examples(member.doc, `Example of ${member.name}`)),
    );
  }
  return [...blocks, ...usageBlocks(usage)];
}

/** An entry's page as Markdown. `addresses` says where each `{@link Name}` leads. */
export async function entryPage(
  entry: ApiEntry,
  addresses: Map<string, string>,
  usageOf: (name: string) => Usage,
): Promise<string> {
  const groups = groupsOf(entry);
  const overview = groups
    .flatMap(({ title, exports }) => (title === 'Types' ? [] : exports))
    .map(({ name, signatures }) => [`{@link ${name}}`, firstSentence(signatures[0]!.doc.text)[0]]);

  const blocks = [firstSentence(entry.summary)[1], table(['Export', 'What it does'], overview)];
  for (const { title, exports } of groups) {
    blocks.push(`## ${title}`);
    for (const item of exports) blocks.push(...(await exportSection(item, usageOf(item.name))));
  }

  return blocks.join('\n\n').replace(/\{@link ([\w.]+)\s*\}/g, (_, name: string) => {
    const address = addresses.get(name) ?? addresses.get(name.split('.')[0]!);
    if (!address)
      throw new Error(
        `A doc comment in ${entry.specifier} links to ${name}, which is not exported.`,
      );
    return `[\`${name}\`](${address})`;
  });
}
