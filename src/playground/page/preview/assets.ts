import { download } from '../../../shared/download.ts';

const downloads = new Map<string, Promise<string>>();

/** The text of the runner or a vendor module. One download serves every frame of the page. */
export function fetchAsset(address: string): Promise<string> {
  let text = downloads.get(address);
  if (!text) {
    text = download(address).then((response) => response.text());
    downloads.set(address, text);
    text.catch(() => downloads.delete(address));
  }
  return text;
}
