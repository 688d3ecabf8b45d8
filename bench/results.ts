/** One line of the report: a figure beside its baseline, from the same run. */
export interface Result {
  readonly work: string;
  readonly measured: number;
  readonly baseline?: number;
  readonly unit: string;
  /** The most that the ratio may be or, without a baseline, the figure itself. */
  readonly limit: number;
}

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)]!;
}

/** The median of several measurements, taken one after the other. */
export async function medianOf(
  times: number,
  measure: (turn: number) => number | Promise<number>,
): Promise<number> {
  const samples: number[] = [];
  for (let turn = 0; turn < times; turn++) samples.push(await measure(turn));
  return median(samples);
}

export function timeOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const TABLE_HEAD =
  '| Work | Measured | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|';

export function tableRow({ work, measured, baseline, unit, limit }: Result): string {
  const amount = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  const ratio = measured / (baseline ?? 1);
  const comparison =
    baseline === undefined
      ? ['', '', `${limit} ${unit}`]
      : [amount(baseline), `${ratio.toFixed(2)}x`, `${limit}x`];
  return `| ${[work, amount(measured), ...comparison, ratio <= limit ? 'yes' : 'no'].join(' | ')} |`;
}
