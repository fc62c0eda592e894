import { Component, useState } from 'react';
import { Host, Text, font } from 'quoin';

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });

  render() {
    if (!this.state.error) return this.props.children;
    return <button onClick={() => this.setState({ error: undefined })}>Try again</button>;
  }
}

export function Recovering() {
  const [size, setSize] = useState(17);
  return (
    <Boundary>
      <Host>
        <Text modifiers={[font({ design: 'monospaced', size })]}>Loaded</Text>
      </Host>
      <button onClick={() => setSize(size + 1)}>Larger</button>
    </Boundary>
  );
}
