export interface PollenLocalization {
  loading: string;
  failed: string;
  reload: string;
  level(level: number): string;
}
