import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../controls/Button';
import { dismissToast, useToasts } from './toast';
import './Toasts.css';

export function Toasts(): ReactElement {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div className="toasts stack">
      {toasts.map((toast) => {
        const { message, title, tone = 'info', action } = toast;
        const Icon = tone === 'error' ? CircleAlert : Info;
        return (
          <div
            key={message}
            className="toast floating row"
            data-tone={tone}
            role={tone === 'error' ? 'alert' : 'status'}
          >
            <Icon size={16} aria-hidden />
            <p className="grow">
              {title && <strong>{title}</strong>}
              {message}
            </p>
            {action && (
              <Button
                onClick={() => {
                  dismissToast(toast);
                  action.run();
                }}
              >
                {action.label}
              </Button>
            )}
            <IconButton icon={X} label="Dismiss message" onClick={() => dismissToast(toast)} />
          </div>
        );
      })}
    </div>
  );
}
