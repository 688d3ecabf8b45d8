import { groupBy } from '../../../src/base';
import type { Device } from '../../../src/layout';
import { PSEUDO_LANGUAGES } from '../../../src/project';
import type { Language } from '../../../src/project';
import { useViewing } from '../../device/scene/draw-options';
import type { MenuEntry } from '../../ui/controls/Menu';

export function sizeOf({ width, height }: Device): string {
  return `${width} × ${height}`;
}

/** The devices, in a submenu for each family when there are several. */
export function deviceEntries(
  devices: readonly Device[],
  isChecked: (device: Device) => boolean,
  choose: (device: Device) => void,
): MenuEntry[] {
  const entry = (device: Device): MenuEntry => ({
    label: device.name,
    shortcut: sizeOf(device),
    checked: isChecked(device),
    onSelect: () => choose(device),
  });
  const families = groupBy(devices, (device) => device.family);
  if (families.size < 2) return devices.map(entry);
  return [...families].map(([family, members]) => ({
    label: family === 'ipad' ? 'iPad' : 'iPhone',
    entries: members.map(entry),
  }));
}

export function languageEntries(languages: readonly Language[]): MenuEntry[] {
  const chosen = useViewing.getState().language;
  const entry = (language: Language | undefined): MenuEntry => ({
    label: language?.name ?? 'As written',
    checked: language === chosen,
    onSelect: () => useViewing.setState({ language }),
  });
  const none = {
    label: 'No translations',
    hint: 'Open a folder with .strings or .xcstrings files',
    disabled: true,
  };
  return [
    entry(undefined),
    ...(languages.length > 0 ? languages.map(entry) : [none]),
    'separator',
    { heading: 'Pseudo-languages' },
    ...PSEUDO_LANGUAGES.map(entry),
  ];
}
