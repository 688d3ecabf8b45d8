import { Component, Suspense, useEffect, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../src/base';
import { toast } from './notices/toast';

interface Props {
  readonly fallback: (message: string, retry: () => void) => ReactNode;
  readonly children: ReactNode;
}

export class ErrorBoundary extends Component<Props, { message: string | undefined }> {
  override state = { message: undefined as string | undefined };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return this.props.fallback(message, () => this.setState({ message: undefined }));
  }
}

/** Lets a feature's part of the screen load late, or fail, without affecting the rest. */
export function FeatureBoundary({ children }: { readonly children: ReactNode }): ReactElement {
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
