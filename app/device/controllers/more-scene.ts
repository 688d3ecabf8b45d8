import { readScene } from '../../../src/storyboard/scene';
import { createElement } from '../../../src/xml/tree';

/** UIKit's list of the tabs that do not fit, as a scene for the painters. */
export const MORE_SCENE = readScene(
  createElement('scene', {}, [
    createElement('objects', {}, [
      createElement('tableViewController', { title: 'More', sceneMemberID: 'viewController' }, [
        createElement(
          'tableView',
          { key: 'view', id: 'more-list', style: 'plain', rowHeight: '44' },
          [
            createElement('prototypes', {}, [
              createElement(
                'tableViewCell',
                {
                  id: 'more-row',
                  textLabel: 'more-title',
                  style: 'IBUITableViewCellStyleDefault',
                  accessoryType: 'disclosureIndicator',
                },
                [
                  createElement(
                    'tableViewCellContentView',
                    { key: 'contentView', id: 'more-content' },
                    [createElement('subviews', {}, [createElement('label', { id: 'more-title' })])],
                  ),
                ],
              ),
            ]),
          ],
        ),
      ]),
    ]),
  ]),
);
