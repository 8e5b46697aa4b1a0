const downloads = new Map<string, Promise<string>>();

/** The text of the runner or a vendor module. One download serves every frame of the page. */
export function fetchAsset(address: string): Promise<string> {
  let download = downloads.get(address);
  if (!download) {
    download = fetch(address).then((response) => {
      if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
      return response.text();
    });
    downloads.set(address, download);
    download.catch(() => downloads.delete(address));
  }
  return download;
}
