import type { Rule } from './rule';

const found = import.meta.glob<Rule>(['./rules/*/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'rule',
});

export const RULES: readonly Rule[] = Object.values(found);

/** Reported in place of a rule that threw, so that one fault of ours does not hide the other findings. */
export const RULE_FAILED: Rule = {
  id: 'rule-failed',
  severity: 'warning',
  summary: 'A rule could not finish its check.',
};

export function ruleById(id: string): Rule | undefined {
  return [...RULES, RULE_FAILED].find((rule) => rule.id === id);
}
