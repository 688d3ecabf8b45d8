import type { Property } from '../../storyboard/catalog';
import { withAttributes, withKeyed, withList } from '../../storyboard/change-element';
import { withRoot } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import { updateObject } from '../../storyboard/update';
import { keyed } from '../../storyboard/values';
import type { Size } from '../../storyboard/values';
import { listOf } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { imageResource } from '../upkeep/declarations';
import { keepInStep } from '../upkeep/keep-in-step';
import { refit } from '../upkeep/refit';
import { holderOf, updateHolder } from './holder';
import { withoutContradiction } from './set-property';

export interface ImageChoice {
  readonly name: string;
  /** Whether it is an SF Symbol, and not a picture of the app's. */
  readonly isSymbol?: boolean | undefined;
  /** In points, for the file to cache. */
  readonly size?: Size | undefined;
}

/** The name, whether it is an attribute or, for a symbol with settings of its own, a child. */
export function imageName(object: XmlElement, property: Property): string | undefined {
  const holder = holderOf(object, property);
  return holder?.attributes[property.name] ?? keyed(holder, property.name)?.attributes.image;
}

export function setImage(
  storyboard: Storyboard,
  id: string,
  { name, holder }: Property,
  choice: ImageChoice | null,
): Storyboard {
  const catalog = choice?.isSymbol ? 'system' : undefined;
  const set = (element: XmlElement): XmlElement => {
    // One `catalog` serves all of an element's images, and follows the main one.
    const decidesCatalog = name === 'image' || element.attributes.image === undefined;
    return withAttributes(withKeyed(element, name, null), {
      [name]: choice?.name ?? null,
      catalog: decidesCatalog ? (catalog ?? null) : undefined,
    });
  };
  const changed = updateObject(storyboard, id, (object) =>
    updateHolder(choice ? withoutContradiction(object, name) : object, holder, set),
  );
  if (!choice) return refit(storyboard, keepInStep(storyboard, changed), id);
  const resource = imageResource(choice.name, choice.size, catalog);
  return refit(
    storyboard,
    withCatalogOf(keepInStep(storyboard, changed, [resource]), resource),
    id,
  );
}

/** An image that was declared as a picture and turns out to be a symbol, or the reverse, is declared again. */
function withCatalogOf(storyboard: Storyboard, resource: XmlElement): Storyboard {
  const { name, catalog } = resource.attributes;
  const isStale = ({ tag, attributes }: XmlElement): boolean =>
    tag === 'image' && attributes.name === name && attributes.catalog !== catalog;
  const resources = listOf(storyboard.root, 'resources').map((entry) =>
    isStale(entry) ? resource : entry,
  );
  return withRoot(storyboard, withList(storyboard.root, 'resources', resources));
}
