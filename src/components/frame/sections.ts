/** The header's links. `covers` matches the pages for which a link is the current one. */
export const sections = [
  {
    label: 'Learn',
    address: '/getting-started/',
    covers: /^(getting-started|why|guides|tutorials|recipes|coming-from)/,
  },
  { label: 'Examples', address: '/examples/weather/', covers: /^examples/ },
  { label: 'Playground', address: '/playground/', covers: /^playground/ },
  { label: 'Templates', address: '/templates/', covers: /^templates/ },
  { label: 'Reference', address: '/reference/', covers: /^(reference|benchmarks)/ },
];
