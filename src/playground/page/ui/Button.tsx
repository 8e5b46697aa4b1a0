import type { ComponentProps, ReactNode } from 'react';

const icons = {
  back: 'M13 8H3.5M7.5 4l-4 4 4 4',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  chevron: 'm4 6 4 4 4-4',
  clock: 'M13.5 8a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0M8 5v3.2l2 1.3',
  close: 'm4 4 8 8M12 4l-8 8',
  console: 'm3 4.5 3.5 3.5L3 11.5M8.5 12H13',
  download: 'M8 2v8M4.5 6.5 8 10l3.5-3.5M2.5 13.5h11',
  erase: 'M13.5 8a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0M4.2 11.8l7.6-7.6',
  expand: 'M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9',
  files: 'M2 3.5h4l1.5 2H14v7H2z',
  inspector: 'M1.5 8h3l2-5 3 10 2-5h3',
  minus: 'M4 8h8',
  more: 'M3 7.5v1M8 7.5v1M13 7.5v1',
  package: 'M8 1.8 13.5 5v6L8 14.2 2.5 11V5zM2.7 5 8 8l5.3-3M8 8v6',
  parts: 'M2 2.5h12v11H2zM4.5 5h7v2.5h-7zM4.5 10H8v1H4.5z',
  plus: 'M8 3v10M3 8h10',
  rename: 'm2.5 13.5.7-3.2L11 2.5 13.5 5l-7.8 7.8z',
  reset: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H6',
  restart: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.1L13.5 5.5M13.5 2v3.5H10',
  screens: 'M2 2.5h5v5H2zM9 2.5h5v5H9zM2 9.5h5v4H2zM9 9.5h5v4H9z',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3l3.2 3.2',
  share: 'M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
  tests: 'M6 2h4M6.5 2v4L3 12.5a1 1 0 0 0 .9 1.5h8.2a1 1 0 0 0 .9-1.5L9.5 6V2M4.5 10h7',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
  up: 'm4 10 4-4 4 4',
};

export function Icon({ name }: { name: keyof typeof icons }): ReactNode {
  return (
    <svg className="pg-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}

interface ButtonProps extends ComponentProps<'button'> {
  icon: keyof typeof icons;
  label: string;
  /** When the label is seen. A screen reader always gets it. */
  labelled?: 'always' | 'with-room' | 'never';
}

export function Button({
  icon,
  label,
  labelled = 'never',
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className="pg-button" title={label} {...rest}>
      <Icon name={icon} />
      <span className={`pg-label-${labelled}`}>{label}</span>
      {children}
    </button>
  );
}

/** A button with a border and no icon. */
export function TextButton(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className="pg-button pg-action" {...props} />;
}
