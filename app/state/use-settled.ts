import { useDeferredValue, useState } from 'react';
import { useDocument } from './document';

/** A part of the document for slow work to follow: after each edit, but not each step of a drag. */
export function useSettled<Value>(current: Value): Value {
  const isInGesture = useDocument((document) => document.isInGesture);
  const [settled, setSettled] = useState(current);
  if (!isInGesture && settled !== current) setSettled(current);
  return useDeferredValue(settled);
}
