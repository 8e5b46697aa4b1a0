export const walks = [
  { id: 'river', name: 'Along the river', km: 6 },
  { id: 'ridge', name: 'The high ridge', km: 14 },
  { id: 'woods', name: 'Through the woods', km: 9 },
];
