import { projectOf } from '../../project/project';
import { parseStoryboard } from '../../storyboard/parse';
import type { Storyboard } from '../../storyboard/storyboard';
import { escapeAttribute } from '../../xml/escape';
import type { Subject } from '../source';

/** Text that means something to HTML, XML, Markdown, Mermaid or Graphviz. */
export const AWKWARD_TEXTS = [
  '</script><script>alert(1)</script>',
  `"double" and 'single'`,
  '[a](b) {c} |d| <e> ]]>',
  '`tick` **bold** _slant_ ~~gone~~',
  'two\nlines',
  String.raw`back\slash \N \l end\ `.trim(),
  '&amp; &#60; #quot; #35;',
  '%% note %%{init: {}}%% --> end',
  'direction TB',
  'style a fill:#f00; classDef b x:#1;',
  '$$x^2$$ fa:fa-user',
  '1. - # > www.example.com',
  'Привет Γειά 你好 😀',
];

export function subjectOf(storyboard: Storyboard, path = 'Main.storyboard'): Subject {
  const project = projectOf(path, storyboard);
  return { title: path, sources: [{ project, path, storyboard, options: {} }] };
}

/** A ring of scenes, each with one text as its title, class and label, and as its segue's identifier. */
export function chainXml(
  texts: readonly string[],
  location = (index: number) => 700 * index,
): string {
  const scenes = texts.map((raw, index) => {
    const text = escapeAttribute(raw);
    return `<scene sceneID="scene-${index}"><objects>
      <viewController id="controller-${index}" title="${text}" customClass="${text}" sceneMemberID="viewController">
        <view key="view" id="view-${index}"><rect key="frame" x="0" y="0" width="375" height="667"/><subviews>
          <label id="label-${index}" text="${text}" numberOfLines="0"><rect key="frame" x="10" y="100" width="355" height="60"/></label>
        </subviews></view>
        <connections><segue id="segue-${index}" kind="show" identifier="${text}" destination="controller-${(index + 1) % texts.length}"/></connections>
      </viewController></objects><point key="canvasLocation" x="${location(index)}" y="0"/></scene>`;
  });
  return `<document targetRuntime="iOS.CocoaTouch" initialViewController="controller-0">
    <device id="retina4_7" orientation="portrait"/><scenes>${scenes.join('')}</scenes></document>`;
}

export function chainOf(...parameters: Parameters<typeof chainXml>): Subject {
  return subjectOf(parseStoryboard(chainXml(...parameters)));
}
