import { useShallow } from 'zustand/react/shallow';
import { segueById } from '../../../../src/storyboard';
import type { XmlElement } from '../../../../src/xml';
import { storyboardIn, useDocument } from '../../../state/document';

export function useSegue(id: string): { segue: XmlElement | undefined; isSelected: boolean } {
  return useDocument(
    useShallow((document) => ({
      segue: segueById(storyboardIn(document), id)?.element,
      isSelected: document.selection.includes(id),
    })),
  );
}
