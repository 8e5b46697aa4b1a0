import type { NextConfig } from 'next';

const config: NextConfig = {
  // SQLite's driver is a native module, which cannot be bundled.
  serverExternalPackages: ['libsql'],
};

export default config;
