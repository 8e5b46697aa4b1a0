/** `fetch`, but an error status fails too. */
export async function download(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return response;
}

/** One of the site's own JSON files, whose shape the build guarantees. */
export async function downloadJson<Value>(address: string): Promise<Value> {
  return (await (await download(address)).json()) as Value;
}
