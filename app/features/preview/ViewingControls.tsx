import { Languages, Moon, RotateCwSquare } from 'lucide-react';
import type { ReactElement } from 'react';
import { useViewing } from '../../device/scene/draw-options';
import { Button, IconButton } from '../../ui/controls/Button';
import { Menu } from '../../ui/controls/Menu';
import { languageEntries } from './menus';
import {
  currentOrientation,
  hasAppearances,
  isDark,
  rotate,
  toggleDark,
  usePreview,
} from './viewing';

interface ViewingControlsProps {
  readonly canRotate: boolean;
  /** Which way the language menu opens. */
  readonly side: 'top' | 'bottom';
}

/** Orientation, appearance and language, which the canvas and the side-by-side preview share. */
export function ViewingControls({ canRotate, side }: ViewingControlsProps): ReactElement {
  const { language } = useViewing();
  const languages = usePreview((preview) => preview.languages);
  return (
    <>
      {canRotate && (
        <IconButton
          icon={RotateCwSquare}
          label="Landscape"
          aria-pressed={currentOrientation() === 'landscape'}
          onClick={rotate}
        />
      )}
      {hasAppearances() && (
        <IconButton
          icon={Moon}
          label="Dark appearance"
          aria-pressed={isDark()}
          onClick={toggleDark}
        />
      )}
      <Menu side={side} entries={() => languageEntries(languages)}>
        {language ? (
          <Button
            variant="quiet"
            className="preview-chosen"
            icon={Languages}
            aria-label={`Language: ${language.name}`}
          >
            {language.name}
          </Button>
        ) : (
          <IconButton icon={Languages} label="Language" />
        )}
      </Menu>
    </>
  );
}
