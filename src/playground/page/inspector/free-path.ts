/** A path for `fileName` in the folder of `beside`, numbered if a file has that path already. */
export function findFreePath(files: object, beside: string, fileName: string): string {
  const neighbour = Object.keys(files).find((path) => `/${path}`.endsWith(`/${beside}`));
  const folder = neighbour?.replace(/[^/]*$/, '') ?? 'src/';
  let path = folder + fileName;
  for (let number = 2; Object.hasOwn(files, path); number++) {
    path = folder + fileName.replace('.', `-${number}.`);
  }
  return path;
}
