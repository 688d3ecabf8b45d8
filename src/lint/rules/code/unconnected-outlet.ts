import { methodsOf, outletsOf } from '../../../source';
import type { SourceClass } from '../../../source';
import { keyed } from '../../../storyboard/values';
import { listOf } from '../../../xml/tree';
import type { XmlElement } from '../../../xml/tree';
import { classOf } from '../../classes';
import { outletsIn } from '../../connections';
import { elementsOf, quotedName } from '../../objects';
import type { Rule } from '../../rule';

const LOADS_NIB =
  /^(?:loadNibNamed|UINib|NSNib|instantiate)$|(?:From|load|Load|setup)(?:Nib|Xib)|^[xn]ibSetup$/;

export const rule: Rule = {
  id: 'unconnected-outlet',
  severity: 'warning',
  summary: 'An implicitly unwrapped outlet is declared, but not connected.',
  *checkScene(scene, context) {
    const { source } = context;
    if (!source) return;
    for (const element of elementsOf(scene)) {
      const type = classOf(element, context);
      if (!type?.declaration) continue;
      const connected = new Set(outletsIn(element).map(({ attributes }) => attributes.property));
      if (connected.size === 0 && mayComeFromNib(element, type)) continue;
      for (const { name, optionality, hasValue, path } of outletsOf(type)) {
        if (optionality !== 'implicitlyUnwrapped' || hasValue || connected.has(name)) continue;
        if (source.files.get(path)?.assignedNames.has(name)) continue;
        yield {
          element,
          message: `The outlet "${name}" of ${type.name} is not connected in ${quotedName(scene)}, so using it crashes.`,
        };
      }
    }
  },
};

/** A view that stands in for a xib gets its outlets there, and so does a controller with no view. */
function mayComeFromNib(element: XmlElement, type: SourceClass): boolean {
  if (element.tag === 'viewController') return !keyed(element, 'view');
  const isEmptyView =
    ['view', 'customView'].includes(element.tag) && listOf(element, 'subviews').length === 0;
  const isView = type.lineage.some((name) => name.endsWith('View'));
  return (
    isEmptyView ||
    (isView && methodsOf(type).some(({ calls }) => calls.some((call) => LOADS_NIB.test(call))))
  );
}
