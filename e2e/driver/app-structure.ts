import { DOMParser } from '@xmldom/xmldom';

const MODERN_KINDS = { push: 'show', modal: 'presentation' };

const all = (node, tag) => [...node.getElementsByTagName(tag)];
const value = (node, name) => node?.getAttribute(name) || undefined;
const own = (node, list, tag) =>
  all(node, tag).filter(
    (item) => item.parentNode.tagName === list && item.parentNode.parentNode === node,
  );

/**
 * An app as its users and its code meet it, read with another XML parser than ours: everything
 * that can be reached from the entry point, without ids, frames or looks.
 */
export function appStructure(xml: string, isLeftOut = (_name: string) => false) {
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  const byId = new Map(all(document, '*').map((node) => [value(node, 'id'), node]));

  const outlets = (node) =>
    Object.fromEntries(
      own(node, 'connections', 'outlet')
        .filter((outlet) => !isLeftOut(value(outlet, 'property')))
        .map((outlet) => [
          value(outlet, 'property'),
          byId.get(value(outlet, 'destination')).tagName,
        ]),
    );
  const segues = (node) =>
    own(node, 'connections', 'segue').map((segue) => {
      const destination = byId.get(value(segue, 'destination'));
      return {
        kind: MODERN_KINDS[value(segue, 'kind')] ?? value(segue, 'kind'),
        relationship: value(segue, 'relationship'),
        identifier: value(segue, 'identifier'),
        unwindAction: value(segue, 'unwindAction'),
        to: destination.tagName === 'exit' ? 'exit' : controller(destination),
      };
    });
  const cells = (node) =>
    all(node, 'tableViewCell')
      .filter((cell) => !isLeftOut(value(cell, 'reuseIdentifier') ?? ''))
      .map((cell) => ({
        class: value(cell, 'customClass'),
        reuseIdentifier: value(cell, 'reuseIdentifier'),
        style: value(cell, 'style'),
        accessory: value(cell, 'accessoryType'),
        views: all(cell, '*')
          .filter((view) => view.parentNode.tagName === 'subviews')
          .map((view) => view.tagName),
        outlets: outlets(cell),
        segues: segues(cell),
      }));
  const table = (node) => ({
    dataMode: value(node, 'dataMode'),
    style: value(node, 'style'),
    headers: all(node, 'tableViewSection').map((section) => value(section, 'headerTitle')),
    cells: cells(node),
    outlets: outlets(node),
  });
  const controller = (node) => {
    const tab = value(all(node, 'tabBarItem')[0], 'title');
    if (isLeftOut(tab ?? '')) return { tag: node.tagName, tab };
    return {
      tag: node.tagName,
      tab,
      class: value(node, 'customClass'),
      title: value(all(node, 'navigationItem')[0], 'title'),
      barItems: all(node, 'barButtonItem').map((item) => ({
        slot: value(item, 'key'),
        systemItem: value(item, 'systemItem'),
        segues: segues(item),
      })),
      tables: all(node, 'tableView').map(table),
      outlets: outlets(node),
      segues: segues(node),
    };
  };
  return controller(byId.get(value(document.documentElement, 'initialViewController')));
}
