import type { ReactElement } from 'react';
import { EVIDENCE_LABELS, type UnwindPlan } from '../../../../src/play';
import { Select } from '../../../ui/controls/fields';
import { setNote } from './Setting';

interface UnwindChoiceProps {
  readonly file: string;
  readonly selector: string;
  readonly plan: UnwindPlan;
}

// These contain spaces, so they cannot be mistaken for ids.
const [UNCHOSEN, NOBODY] = ['not chosen', 'nobody at all'];

/** Chooses an unwind's destination, out of the controllers that UIKit would ask. */
export function UnwindChoice({ file, selector, plan }: UnwindChoiceProps): ReactElement {
  const { candidates, destination, evidence } = plan;
  const isChosen = evidence === 'choice';
  const names = new Map(
    candidates.flatMap(({ id, name }) => (id === undefined ? [] : [[id, name] as const])),
  );
  const choices = [
    {
      value: UNCHOSEN,
      label: isChosen
        ? 'Work it out'
        : `Taken by ${destination?.name ?? 'nobody'} (${EVIDENCE_LABELS[evidence]})`,
    },
    ...[...names].map(([value, name]) => ({ value, label: `Taken by ${name}` })),
    { value: NOBODY, label: 'Taken by nobody' },
  ];
  const choose = (value: string): void =>
    setNote(
      file,
      'unwindTargets',
      selector,
      value === UNCHOSEN ? undefined : value === NOBODY ? [] : [value],
    );
  return (
    <Select
      aria-label={`Who takes ${selector}`}
      value={isChosen ? (destination?.id ?? NOBODY) : UNCHOSEN}
      choices={choices}
      onChange={choose}
    />
  );
}
