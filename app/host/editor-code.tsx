import { lazy, useState } from 'react';
import type { ComponentType, ReactElement } from 'react';

const loaders: (() => Promise<void>)[] = [];

/**
 * `lazy` for a component that the editor shows from its first frame. All of these load together,
 * so none pops in late, or goes missing because the server has stopped by then.
 */
export function editorPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let component: ComponentType<Props> = lazy(() => loadEditor().then(load));
  loaders.push(async () => void (component = (await load()).default));
  return function EditorPart(props: Props): ReactElement {
    const [Part] = useState(() => component);
    return <Part {...props} />;
  };
}

/** Never fails: a part that could not be loaded says so where it is shown. */
export async function loadEditor(): Promise<void> {
  await Promise.allSettled(loaders.map((load) => load()));
}
