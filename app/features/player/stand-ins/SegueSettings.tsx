import type { ReactElement } from 'react';
import {
  CUSTOM_EFFECTS,
  noteOf,
  planUnwind,
  storyboardAt,
  type CustomEffect,
} from '../../../../src/play';
import { segueName, type Segue } from '../../../../src/storyboard';
import { Checkbox, Select } from '../../../ui/controls/fields';
import { changeSettings, Setting, type StandInProps } from './Setting';
import { UnwindChoice } from './UnwindChoice';

const EFFECT_LABELS: Record<CustomEffect, string> = {
  show: 'Shows',
  present: 'Presents',
  replaceTop: 'Replaces the top of the stack',
  replaceRoot: 'Replaces the root',
  none: 'Does nothing',
};

const EFFECTS = [
  { value: '', label: 'Shows (a guess)' },
  ...CUSTOM_EFFECTS.map((value) => ({ value, label: EFFECT_LABELS[value] })),
];

const ACTION_RESULTS = [
  { value: '', label: 'Its action returns the scene' },
  { value: 'nil', label: 'Its action returns nil' },
  { value: 'wrongClass', label: 'Its action returns another class' },
] as const;

export function SegueSettings(props: StandInProps): ReactElement {
  return (
    <>
      {props.scene.segues.map((segue) => (
        <SegueSetting key={segue.id} {...props} segue={segue} />
      ))}
    </>
  );
}

function SegueSetting({
  setup,
  controller,
  scene,
  segue,
}: StandInProps & { readonly segue: Segue }): ReactElement | null {
  const { file } = controller;
  const { id, kind, element } = segue;
  const { unwindAction, destinationCreationSelector } = element.attributes;
  const note = noteOf(setup.project, file, 'segues', id);
  // UIKit calls `shouldPerformSegue` only for a segue that a control triggers.
  const canVeto = segue.source !== scene.controller;
  if (!canVeto && !unwindAction && !destinationCreationSelector && kind !== 'custom') return null;
  return (
    <Setting name={segueName(storyboardAt(setup.project, file), element)}>
      {unwindAction && (
        <UnwindChoice
          file={file}
          selector={unwindAction}
          plan={planUnwind(setup, controller, unwindAction)}
        />
      )}
      {kind === 'custom' && (
        <Select
          aria-label="Effect"
          value={note?.effect ?? ''}
          choices={EFFECTS}
          onChange={(value) =>
            changeSettings(file, 'segues', id, {
              effect: CUSTOM_EFFECTS.find((effect) => effect === value),
            })
          }
        />
      )}
      {destinationCreationSelector && (
        <Select
          aria-label="Segue action"
          value={note?.actionReturns ?? ''}
          choices={ACTION_RESULTS}
          onChange={(chosen) =>
            changeSettings(file, 'segues', id, {
              actionReturns:
                ACTION_RESULTS.find(({ value }) => value === chosen)?.value || undefined,
            })
          }
        />
      )}
      {canVeto && (
        <Checkbox
          label="Veto it"
          checked={note?.vetoed ?? false}
          onChange={(isOn) => changeSettings(file, 'segues', id, { vetoed: isOn || undefined })}
        />
      )}
    </Setting>
  );
}
