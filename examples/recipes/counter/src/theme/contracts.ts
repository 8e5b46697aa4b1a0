export const themes = ['automatic', 'light', 'dark'] as const;

export type Theme = (typeof themes)[number];

export interface ThemeLocalization {
  label: string;
  names: Record<Theme, string>;
}
