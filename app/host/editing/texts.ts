import { editTexts } from '../../../src/edit';
import { localizeStoryboard, PSEUDO_LANGUAGES, type Language } from '../../../src/project';
import { objectById, type Storyboard } from '../../../src/storyboard';
import type { XmlElement } from '../../../src/xml';
import { useViewing } from '../../device/scene/draw-options';
import { useStoryboard } from '../../state/document';
import { editProject } from '../../state/history';

/** For fields that show and change text: the storyboard in the language that the canvas shows. */
export interface Texts {
  /** Undefined when text is shown as it is written, or in a made-up language. */
  readonly language: Language | undefined;
  readonly storyboard: Storyboard;
  /** An object of the document, as it is in `storyboard`. */
  shown(object: XmlElement): XmlElement;
  /** Edits `storyboard` as one undo step. Changed text is written to the file that it came from. */
  edit(label: string, edit: (storyboard: Storyboard) => Storyboard): boolean;
}

export function useTexts(): Texts {
  const base = useStoryboard();
  const chosen = useViewing((viewing) => viewing.language);
  const language = chosen && PSEUDO_LANGUAGES.includes(chosen) ? undefined : chosen;
  const storyboard = language ? localizeStoryboard(base, language) : base;
  return {
    language,
    storyboard,
    shown: (object) => (language && objectById(storyboard, object.attributes.id)) ?? object,
    edit: (label, edit) =>
      editProject(label, (project, path) => editTexts(project, path, language, edit)),
  };
}
