import { escapeLogCommandsInMarkup } from '../../base';
import { diffToHtml, type Comparison } from '../../compare';

/** Loaded on demand, since only this format of a diff draws scenes. */
export function diffPage(comparison: Comparison): string {
  return escapeLogCommandsInMarkup(diffToHtml(comparison));
}
