import { Unlink } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { EmptyState } from '../../../ui/EmptyState';
import './Review.css';

/** The children are the ways on. */
export function CannotOpen({
  message,
  children,
}: {
  readonly message: string;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <main className="review review-failure">
      <EmptyState icon={Unlink} title="This review cannot be shown">
        <p role="alert">{message}</p>
        {children}
      </EmptyState>
    </main>
  );
}
