import { Constraint, Expression, Operator, Solver, Strength, type Variable } from '@lume/kiwi';
import { groupBy } from '../../base/collections';

export type Relation = '=' | '<=' | '>=';

/** `expression relation 0`, at an Auto Layout priority. */
export interface Rule {
  readonly expression: Expression;
  readonly relation: Relation;
  readonly priority: number;
  /** Among required rules that conflict, the least firm is broken. The default is the firmest. */
  readonly firmness?: number;
}

export const REQUIRED = 1000;

const OPERATORS = { '=': Operator.Eq, '<=': Operator.Le, '>=': Operator.Ge };
const FIRMEST = 4;
/** Kiwi weighs errors in floating point, which bounds the ratio of strongest to weakest. */
const STRENGTH_BITS = 26;
const WEAKEST = 2 ** -8;

/** By how many points the variables' current values miss a rule. */
export function violation({ expression, relation }: Pick<Rule, 'expression' | 'relation'>): number {
  const value = expression.value();
  return relation === '=' ? Math.abs(value) : Math.max(0, relation === '<=' ? value : -value);
}

/** Gives every variable its value. Never throws: what cannot be solved keeps the value it had. */
export function solveRules(rules: readonly Rule[]): void {
  for (const group of independentGroups(rules)) {
    if (!attempt(group, false)) attempt(group, true);
  }
}

/**
 * A solver that failed cannot be reused, so after a conflict a second one runs in which no rule is
 * required.
 */
function attempt(rules: readonly Rule[], bendsRequired: boolean): boolean {
  const strengthOf = strengthScale(rules, bendsRequired);
  const solver = new Solver();
  try {
    for (const rule of rules.toSorted((a, b) => b.priority - a.priority)) {
      const operator = OPERATORS[rule.relation];
      solver.addConstraint(new Constraint(rule.expression, operator, undefined, strengthOf(rule)));
    }
  } catch {
    return false;
  }
  solver.updateVariables();
  return true;
}

/**
 * Auto Layout's priorities are a ranking and Kiwi's strengths are weights, so each priority in use
 * is made many times stronger than the one below.
 */
function strengthScale(rules: readonly Rule[], bendsRequired: boolean): (rule: Rule) => number {
  const optional = new Set(rules.map((rule) => rule.priority).filter((value) => value < REQUIRED));
  const ranks = new Map([...optional].toSorted((a, b) => a - b).map((value, at) => [value, at]));
  const bits = Math.min(6, STRENGTH_BITS / (ranks.size + 1));
  const step = bits >= 1 ? 2 ** Math.floor(bits) : 2 ** bits;
  const top = WEAKEST * step ** ranks.size;
  return ({ priority, firmness = FIRMEST }) => {
    if (priority < REQUIRED) return WEAKEST * step ** ranks.get(priority)!;
    return bendsRequired ? top * 4 ** firmness : Strength.required;
  };
}

/** The simplex method is quadratic, so rules that share no variable are solved apart. */
function independentGroups(rules: readonly Rule[]): Rule[][] {
  const leaders = new Map<Variable, Variable>();
  const leaderOf = (variable: Variable): Variable => {
    let leader = variable;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    if (leader !== variable) leaders.set(variable, leader);
    return leader;
  };
  const solvable = rules.filter((rule) => !rule.expression.isConstant());
  const variablesOf = (rule: Rule): Variable[] =>
    rule.expression.terms().array.map((term) => term.first);
  for (const rule of solvable) {
    const [first, ...others] = new Set(variablesOf(rule).map(leaderOf));
    for (const other of others) leaders.set(other, first!);
  }
  return [...groupBy(solvable, (rule) => leaderOf(variablesOf(rule)[0]!)).values()];
}

export function constant(value: number): Expression {
  return new Expression(value);
}

/** Priorities below any that a file can state. They decide what its constraints leave undecided. */
export const FALLBACK = {
  storedSize: 0.8,
  /** A stack view is no larger than its views need. */
  stackFit: 0.6,
  /** Of a stack's views that hug equally, the first stretches. */
  stackOrder: 0.5,
  position: 0.4,
  last: 0.2,
} as const;

/** UIKit's `fittingSizeLevel`: the priority at which a self-sizing cell is compressed. */
export const FITTING = 50;
