import { Component, type ErrorInfo, type ReactNode } from 'react';

/** An error, and the components that it came through. */
export interface Failure {
  readonly error: unknown;
  readonly componentStack?: string | null | undefined;
}

interface Props {
  onError(failure: Failure): void;
  children?: ReactNode;
}

/**
 * Catches what no boundary inside has. The root's own `onUncaughtError` will not do: under `act`
 * React skips it and fails the test, although a boundary outside the Host may be waiting.
 */
export class LastBoundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    this.props.onError({ error, componentStack });
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
