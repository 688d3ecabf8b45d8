import type { ReactElement } from 'react';
import { counted } from '../../../../src/base';
import { isSwipeable, noteOf, outermostContainerOf, storyboardAt } from '../../../../src/play';
import { sceneName, scenesOf } from '../../../../src/storyboard';
import { Button } from '../../../ui/controls/Button';
import { Checkbox } from '../../../ui/controls/fields';
import { Menu, type MenuItem } from '../../../ui/controls/Menu';
import { changeSettings, Setting, type StandInProps } from './Setting';

export function ControllerSettings({ setup, controller, scene }: StandInProps): ReactElement {
  const { file, id = '', kind } = controller;
  const note = noteOf(setup.project, file, 'controllers', id);
  const pages = note?.pages ?? [];
  const pageEntries = (): MenuItem[] =>
    scenesOf(storyboardAt(setup.project, file)).flatMap((other) => {
      const page = other.controller?.attributes.id;
      if (page === undefined || other === scene) return [];
      const next = pages.includes(page) ? pages.filter((kept) => kept !== page) : [...pages, page];
      const onSelect = (): void =>
        changeSettings(file, 'controllers', id, { pages: next.length > 0 ? next : undefined });
      return { label: sceneName(other), checked: pages.includes(page), onSelect };
    });
  return (
    <>
      {kind === 'content' && isSwipeable(outermostContainerOf(controller)) && (
        <Setting name="isModalInPresentation">
          <Checkbox
            label="Cannot be swiped away"
            checked={note?.isModalInPresentation ?? false}
            onChange={(isOn) =>
              changeSettings(file, 'controllers', id, { isModalInPresentation: isOn || undefined })
            }
          />
        </Setting>
      )}
      {kind === 'split' && setup.screen.device.family !== 'mac' && (
        <Setting name="On an iPhone">
          <Checkbox
            label="Starts on the primary"
            checked={note?.startsOnPrimary ?? false}
            onChange={(isOn) =>
              changeSettings(file, 'controllers', id, { startsOnPrimary: isOn || undefined })
            }
          />
        </Setting>
      )}
      {kind === 'pages' && (
        <Setting name="Pages, in the order ticked">
          <Menu entries={pageEntries}>
            <Button>{counted(pages.length, 'page')}</Button>
          </Menu>
        </Setting>
      )}
    </>
  );
}
