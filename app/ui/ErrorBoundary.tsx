import { Component } from 'react';
import type { ReactNode } from 'react';
import { messageOf } from '../../src/base/input-error';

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
