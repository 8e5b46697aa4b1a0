import { format } from 'prettier';
import type { ApiEntry, ApiExport, Doc } from './api.ts';
import { groupsOf } from './outline.ts';

const tagLabels: Record<string, string> = {
  returns: 'Returns',
  throws: 'Throws',
  param: 'Parameter',
};

const formatCode = (code: string): Promise<string> =>
  format(code, { parser: 'typescript', printWidth: 84, singleQuote: true, objectWrap: 'collapse' });

const fence = (code: string): string => `\`\`\`ts\n${code.trim()}\n\`\`\``;

async function declarationBlock(code: string): Promise<string> {
  return fence((await formatCode(code)).replace(/\s*\{\}\s*$/, ''));
}

/** Prettier cannot parse a member alone, so it is formatted inside a class and then extracted. */
async function memberBlock(code: string): Promise<string> {
  const lines = (await formatCode(`abstract class _ {${code}}`)).trim().split('\n').slice(1, -1);
  return fence(lines.map((line) => line.slice(2)).join('\n'));
}

function tagBlocks({ tags }: Doc, exampleTitle = 'Example'): string[] {
  return tags.map(({ name, text }) =>
    name === 'example'
      ? text.trim().replace(/^```\w+/, `$& title="${exampleTitle}"`)
      : `**${tagLabels[name] ?? name}.** ${text}`,
  );
}

function table(headings: [string, string], rows: string[][]): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  return [headings, ['---', '---'], ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');
}

async function exportSection({
  name,
  kind,
  parent,
  signatures,
  members,
}: ApiExport): Promise<string[]> {
  const blocks = [`### ${name}`];
  for (const { code, doc } of signatures) {
    blocks.push(doc.text, await declarationBlock(code), ...tagBlocks(doc));
  }
  if (kind === 'class') {
    if (parent) blocks.push(`It also has the members of {@link ${parent}}.`);
    for (const { name: member, code, doc } of members) {
      const title =
        member === 'constructor' ? `new ${name}` : `${name}.${member}`.replace('.[', '[');
      blocks.push(`#### ${title}`, doc.text, await memberBlock(code), ...tagBlocks(doc));
    }
  } else if (members.length > 0) {
    const rows = members.map((member) => [`\`${member.name}\``, member.doc.text]);
    blocks.push(
      table(['Member', 'Meaning'], rows),
      ...members.flatMap((member) => tagBlocks(member.doc, `Example of ${member.name}`)),
    );
  }
  return blocks;
}

/** Splits prose after its first sentence. */
export function firstSentence(text: string): [sentence: string, rest: string] {
  const [sentence = '', ...rest] = text.split(/(?<=\.)\s+/);
  return [sentence.replace(/\s+/g, ' '), rest.join(' ')];
}

/** An entry's page as Markdown. `addresses` says where each `{@link Name}` leads. */
export async function entryPage(entry: ApiEntry, addresses: Map<string, string>): Promise<string> {
  const groups = groupsOf(entry);
  const overview = groups
    .flatMap(({ title, exports }) => (title === 'Types' ? [] : exports))
    .map(({ name, signatures }) => [`{@link ${name}}`, firstSentence(signatures[0]!.doc.text)[0]]);

  const blocks = [firstSentence(entry.summary)[1], table(['Export', 'What it does'], overview)];
  for (const { title, exports } of groups) {
    blocks.push(`## ${title}`);
    for (const item of exports) blocks.push(...(await exportSection(item)));
  }

  return blocks.join('\n\n').replace(/\{@link ([\w.]+)\s*\}/g, (_, name: string) => {
    const address = addresses.get(name.split('.')[0]!);
    if (!address)
      throw new Error(
        `A doc comment in ${entry.specifier} links to ${name}, which is not exported.`,
      );
    return `[\`${name}\`](${address})`;
  });
}
