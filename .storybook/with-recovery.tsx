import type { Decorator } from '@storybook/react-vite';
import { Component, type ReactNode } from 'react';

interface Props {
  /** When this changes, the children are tried again. */
  inputs: string;
  children: ReactNode;
}

interface State {
  inputs: string;
  message: string | undefined;
}

class ErrorBoundary extends Component<Props, State> {
  override state: State = { inputs: this.props.inputs, message: undefined };

  static getDerivedStateFromError = (error: unknown) => ({ message: String(error) });

  static getDerivedStateFromProps = ({ inputs }: Props, state: State) =>
    inputs === state.inputs ? null : { inputs, message: undefined };

  override render() {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return (
      <pre role="alert" style={{ margin: 24, whiteSpace: 'pre-wrap' }}>
        {message}
      </pre>
    );
  }
}

/** Shows a story's error until a value changes. Storybook's own boundary stays until a reload. */
export const withRecovery: Decorator = (Story, { args, globals }) => (
  <ErrorBoundary inputs={JSON.stringify([args, globals])}>
    <Story />
  </ErrorBoundary>
);
