import type { XmlElement } from '../../xml/tree';
import type { Entry } from '../versions';
import type { Attempt } from './attempt';
import type { Three } from './three';

/** The spot that is being merged: an object, or an id-less element inside one. */
export interface Site {
  readonly attempt: Attempt;
  readonly owner: Three<Entry>;
  readonly holders: readonly XmlElement[];
  readonly place: string;
}
