import type { ReactElement } from 'react';

const paths = {
  pause: 'M5.5 3.5v9m5-9v9',
  resume: 'M5 3.2v9.6L12.5 8z',
  clear: 'M2.5 4.5h11M6 4.5v-2h4v2m2 0-.5 9h-7l-.5-9',
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  down: 'M8 3v10M4 9l4 4 4-4',
  pulse: 'M1.5 8h3l2-5 3 10 2-5h3',
} as const;

export function Icon({ name }: { name: keyof typeof paths }): ReactElement {
  return (
    <svg className="dcd-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
