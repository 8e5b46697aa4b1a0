const good = { tracking_no: 'PX-204', status_code: 20, stops_left: 3, depot: 'N7' };
const json = (reply: object): string => JSON.stringify(reply, null, 2);

/** Made-up replies from a parcel service. */
export const replies = {
  Good: json(good),
  'New code': json({ ...good, status_code: 45, stops_left: null }),
  'Wrong type': json({ ...good, stops_left: 'three' }),
  'Not JSON': '<h1>502 Bad Gateway</h1>',
};
