import { memo, type ReactNode } from 'react';
import { FeatureBoundary } from '../ui/ErrorBoundary';
import { features, type SlotName } from './features';

/** Whatever the features put in one spot of the screen. */
export const Slot = memo(function Slot({ name }: { readonly name: SlotName }): ReactNode {
  return features()
    .flatMap((feature) => feature.slots ?? [])
    .filter(({ slot }) => slot === name)
    .toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))
    .map(({ Component }, index) => (
      <FeatureBoundary key={index}>
        <Component />
      </FeatureBoundary>
    ));
});
