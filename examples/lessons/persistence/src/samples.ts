/** What the app might find in the storage when it starts. */
export const samples = {
  'Version 1': '{"format":1,"version":1,"state":{"large":true,"serif":true}}',
  Damaged: '{"format":1,"version":2,"sta',
  Newer: '{"format":1,"version":3,"state":{"scale":1.5}}',
};
