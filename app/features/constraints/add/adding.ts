import { createPerDocument } from '../../../state/document';

export const useAdding = createPerDocument<{ isOpen: boolean }>({ isOpen: false });

export function setAdding(isOpen: boolean): void {
  useAdding.setState({ isOpen });
}
