import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from './changes.ts';
import { isObject, parseManifest } from './generator/manifest.ts';
import { recordFolder, recordPath, recordVersion, textOf } from './record.ts';
import type { Copy, Source } from './record.ts';
import { isStrayFile } from './stray-files.ts';
import { quote, UserError } from './user-error.ts';

/** A relative path that stays inside its folder on every system, and out of git's. */
const isPlainPath = (path: unknown): path is string =>
  typeof path === 'string' &&
  !/[\\\0]|^\w:/.test(path) &&
  path.split('/').every((name) => !/^(\.{0,2}|\.git)$/i.test(name));

function isSource(source: unknown): source is Source {
  if (!isObject(source) || typeof (source.as ?? '') !== 'string') return false;
  if (source.kind === 'path') return typeof source.path === 'string';
  return (
    (source.kind === 'starter' || source.kind === 'library') && typeof source.name === 'string'
  );
}

export function parseRecord(root: string, path: string): Copy {
  const shown = displayPath(join(root, path));
  const damaged = (cause: string): UserError =>
    new UserError(
      `${shown} is damaged: ${cause}. Restore it from git, or delete it to stop upgrading that package. Nothing was written.`,
    );

  const text = textOf(readFileSync(join(root, path)));
  if (text === undefined) throw damaged('it is not UTF-8');
  if (/^<{7} /m.test(text)) throw damaged('it has conflict markers');
  let record: unknown;
  try {
    record = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw damaged('it is not valid JSON');
  }
  if (!isObject(record)) throw damaged('it does not hold a JSON object');

  const { version, source, folder, files } = record;
  if (typeof version === 'number' && version > recordVersion) {
    throw new UserError(
      `${shown} has format version ${version}, and this command reads version ${recordVersion}. Use a later version of the command. Nothing was written.`,
    );
  }
  if (version !== recordVersion) throw damaged('it has no format "version"');
  if (!isSource(source)) throw damaged('its "source" is not a starter, a library item or a path');
  if ((folder !== '.' && !isPlainPath(folder)) || recordPath(folder) !== path) {
    throw damaged('its "folder" does not match its name');
  }
  if (!isObject(files)) throw damaged('it has no "files"');

  const entries = Object.entries(files).map(([name, content]) => {
    if (!isPlainPath(name)) throw damaged(`${quote(name)} is not a path inside the package`);
    if (typeof content === 'string') return [name, content] as const;
    if (isObject(content) && typeof content.base64 === 'string') {
      return [name, Buffer.from(content.base64, 'base64')] as const;
    }
    throw damaged(`it has no content for ${quote(name)}`);
  });
  try {
    parseManifest('package.json', files['package.json'] as string);
  } catch {
    throw damaged('it has no valid package.json');
  }
  return { source, folder, files: Object.fromEntries<string | Uint8Array>(entries) };
}

function listRecords(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !isStrayFile(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return listRecords(root, path);
      return path.endsWith('.json') ? path : [];
    });
}

/** What was copied into the project at `root`. Throws if any part of the record is damaged. */
export function readRecord(root: string): Copy[] {
  if (!existsSync(join(root, recordFolder))) return [];
  return listRecords(root, recordFolder)
    .sort()
    .map((path) => parseRecord(root, path));
}
