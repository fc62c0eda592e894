import { Component, type ReactNode } from 'react';

interface Props {
  onError(error: unknown): void;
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

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
