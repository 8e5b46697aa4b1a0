import { withBase } from '../../../../shared/base.ts';

export interface RuleMessage {
  text: string;
  guide?: { title: string; href: string };
}

/** Splits off the guide that a rule's message ends with: "See the View guide (/guides/view/)." */
export function parseRuleMessage(message: string): RuleMessage {
  const [, text = message, title, address] =
    /^(.*) See the ([\w -]+) \((\/[\w/#-]+)\)\.$/s.exec(message) ?? [];
  return title && address ? { text, guide: { title, href: withBase(address) } } : { text };
}
