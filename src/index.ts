// The public library. Whatever is exported here is kept for good.

export { setAttribute } from './edit/set-attribute';
export { describeStoryboard } from './storyboard/describe';
export type { StoryboardDescription } from './storyboard/describe';
export { parseStoryboard, writeStoryboard } from './storyboard/parse';
export type { Storyboard } from './storyboard/storyboard';
