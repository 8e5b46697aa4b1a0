export interface VoucherLocalization {
  prompt: string;
  checking: string;
  unknown: string;
  offline: string;
  unexpected: string;
  expired(daysAgo: number): string;
  applied(percent: number): string;
}

export const english: VoucherLocalization = {
  prompt: 'Choose a voucher code.',
  checking: 'Checking…',
  unknown: 'We do not know that code.',
  offline: 'You are offline. Try again in a moment.',
  unexpected: 'Something went wrong on our side.',
  expired: (daysAgo) => `That code ran out ${daysAgo} days ago.`,
  applied: (percent) => `${percent}% off your basket.`,
};
