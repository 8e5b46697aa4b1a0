// The code in a link is `1.` and then JSON, deflated with a checksum, as base64url.
import * as v from 'valibot';
import { limits } from '../../protocol/limits.ts';
import { changeSetEntries } from '../../../shared/changes.ts';

const sharedSchema = v.object({ example: v.string(), ...changeSetEntries });

export type Shared = v.InferOutput<typeof sharedSchema>;

/** Why a link cannot be made or opened, in words for the reader. */
export class LinkError extends Error {}

const sizeLimit = `${limits.linkBytes / 1e6} MB of code in ${limits.linkFiles} files`;
const damaged = 'This link is incomplete or damaged. Check that all of it was copied.';
const oversized = `This link holds more than the limit of ${sizeLimit}.`;

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Decodes a little at a time, so that unpacking can stop early. */
function fromBase64Url(text: string): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= text.length) return controller.close();
      const part = text.slice(offset, (offset += 2048));
      const binary = atob(part.replaceAll('-', '+').replaceAll('_', '/'));
      controller.enqueue(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    },
  });
}

async function unpack(packed: string): Promise<string> {
  const reader = fromBase64Url(packed).pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > limits.linkBytes) {
      await reader.cancel().catch(() => {});
      throw new LinkError(oversized);
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text;
}

export async function writeLink(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > limits.linkBytes || Object.keys(shared.changes).length > limits.linkFiles) {
    throw new LinkError(`A link holds at most ${sizeLimit}. Download the project instead.`);
  }
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  return `1.${toBase64Url(new Uint8Array(await packed.arrayBuffer()))}`;
}

/** Rejects with a `LinkError`, and with nothing else. */
export async function readLink(code: string): Promise<Shared> {
  const version = /^(\d{1,4})\./.exec(code)?.[1];
  if (version === undefined) throw new LinkError(damaged);
  if (version !== '1') throw new LinkError('This link was made by a newer version of the site.');
  // Base64 makes data a third longer. Deflate adds little, even to data that it cannot shrink.
  if (code.length > limits.linkBytes * 1.4) throw new LinkError(oversized);

  let shared: Shared;
  try {
    shared = v.parse(sharedSchema, JSON.parse(await unpack(code.slice(2))), { abortEarly: true });
  } catch (cause) {
    throw cause instanceof LinkError ? cause : new LinkError(damaged, { cause });
  }
  if (Object.keys(shared.changes).length > limits.linkFiles) throw new LinkError(oversized);
  return shared;
}
