import { useId } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

export interface Tab {
  readonly title: string;
  readonly count?: number;
  readonly content: ReactNode;
}

interface TabsProps {
  readonly tabs: readonly Tab[];
  readonly shown: string | undefined;
  readonly onShow: (title: string) => void;
}

const STEP_BY_KEY = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

/** Tabs without the editor's widget library, which would not fit in the exported page. */
export function Tabs({ tabs, shown, onShow }: TabsProps): ReactElement {
  const id = useId();
  const at = Math.max(
    0,
    tabs.findIndex(({ title }) => title === shown),
  );
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const step = STEP_BY_KEY.get(key);
    if (step === undefined) return;
    const next = (at + step + tabs.length) % tabs.length;
    onShow(tabs[next]!.title);
    (currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <>
      <div className="review-tabs" role="tablist" aria-label="Lists" onKeyDown={onKeyDown}>
        {tabs.map(({ title, count = 0 }, index) => (
          <button
            key={title}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === at}
            tabIndex={index === at ? 0 : -1}
            onClick={() => onShow(title)}
          >
            {title} {count > 0 && <span className="review-count">{count}</span>}
          </button>
        ))}
      </div>
      <div key={at} className="panel-body" role="tabpanel" aria-labelledby={`${id}-${at}`}>
        {tabs[at]!.content}
      </div>
    </>
  );
}
