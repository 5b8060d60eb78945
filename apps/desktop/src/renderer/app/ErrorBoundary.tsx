import { messageOf } from '@framecap/shared/errors';
import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';

interface Props {
  /** When it changes, the children get another try. */
  resetKey?: string;
  children: ReactNode;
}

interface State {
  message: string | null;
}

export class ErrorBoundary extends Component<Props, State> {
  override state: State = { message: null };

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override componentDidUpdate(previous: Props): void {
    if (previous.resetKey !== this.props.resetKey && this.state.message !== null) this.setState({ message: null });
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <EmptyState
        icon={CircleAlert}
        title="This view could not be shown"
        actions={<Button onClick={() => window.location.reload()}>Reload</Button>}
      >
        <p>Running captures go on, and the library is untouched.</p>
        <code>{this.state.message}</code>
      </EmptyState>
    );
  }
}
