import { createPerDocument } from '../../state/document';
import type { DropZone } from './drop';
import type { Row } from './rows';

interface OutlineState {
  readonly expanded: ReadonlySet<string>;
  readonly renaming: string | undefined;
  /** The row under a drag, and whether the drop would go before, into or after it. */
  readonly drop: { readonly id: string; readonly zone: DropZone } | undefined;
}

export const useOutline = createPerDocument<OutlineState>({
  expanded: new Set(),
  renaming: undefined,
  drop: undefined,
});

export function setExpanded(row: Row, isExpanded: boolean, withDescendants = false): void {
  const family = (member: Row): Row[] => [member, ...member.children.flatMap(family)];
  setAllExpanded(withDescendants ? family(row) : [row], isExpanded);
}

export function setAllExpanded(rows: readonly Row[], isExpanded: boolean): void {
  const expanded = new Set(useOutline.getState().expanded);
  if (rows.every(({ id }) => expanded.has(id) === isExpanded)) return;
  for (const { id } of rows) expanded[isExpanded ? 'add' : 'delete'](id);
  useOutline.setState({ expanded });
}

export function startRenaming(id: string): void {
  useOutline.setState({ renaming: id });
}

export function stopRenaming(): void {
  useOutline.setState({ renaming: undefined });
}
