import { Suspense, useEffect } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary';
import { toast } from './toast';

/** A feature's small part of the screen, which may load late or fail without taking the rest along. */
export function Contained({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary fallback={(message) => <Failure message={message} />}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}

function Failure({ message }: { readonly message: string }): null {
  useEffect(() => {
    toast(message, { title: 'A part of the editor stopped. Reload to get it back', tone: 'error' });
  }, [message]);
  return null;
}
