import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, groupBy } from '../../../../src/base';
import type { LayoutProblem } from '../../../../src/layout';
import { runCommand } from '../../../host/commands/commands';
import { select } from '../../../state/selection';
import { Button } from '../../../ui/controls/Button';
import { PROBLEM_TONES } from '../status';

const WORDS = {
  conflicting: { noun: 'conflicting constraint', fix: 'Show' },
  ambiguous: { noun: 'ambiguous view', fix: 'Add Missing', command: 'add-missing-constraints' },
  misplaced: { noun: 'misplaced view', fix: 'Update Frames', command: 'update-frames' },
} as const;

/** Each kind of problem once, with its usual fix. */
export function ProblemNotes({
  problems,
  canFix,
}: {
  readonly problems: readonly LayoutProblem[];
  readonly canFix: boolean;
}): ReactNode {
  return [...groupBy(problems, ({ kind }) => kind)].map(([kind, ofKind]) => {
    const words = WORDS[kind];
    const Icon = kind === 'conflicting' ? CircleAlert : TriangleAlert;
    const fix = (): void =>
      'command' in words ? void runCommand(words.command) : select([ofKind[0]!.constraintId!]);
    return (
      <div key={kind} className="layout-note row" data-tone={PROBLEM_TONES[kind]}>
        <Icon size={14} aria-hidden />
        <p className="grow">
          {ofKind.length > 1 ? counted(ofKind.length, words.noun) : ofKind[0]!.message}
        </p>
        {canFix && <Button onClick={fix}>{words.fix}</Button>}
      </div>
    );
  });
}
