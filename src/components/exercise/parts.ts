/** The element of an exercise that has `data-ex="name"`. */
export function part(root: HTMLElement, name: string): HTMLElement {
  return root.querySelector(`[data-ex="${name}"]`) as HTMLElement;
}
