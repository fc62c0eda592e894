import {
  Activity,
  Component,
  startTransition,
  Suspense,
  use,
  useState,
  ViewTransition,
} from 'react';
import { Button, Host, Text } from 'quoin';

const message = Promise.withResolvers();
const Message = () => <Text>{use(message.promise)}</Text>;

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });

  render() {
    const { as: Label, children } = this.props;
    return this.state.error ? <Label>{`Caught ${this.state.error.message}`}</Label> : children;
  }
}

function Fragile({ where }) {
  const [hasFailed, setFailed] = useState(false);
  if (hasFailed) throw new Error(where);
  return <Button onPress={() => setFailed(true)}>{`Fail ${where}`}</Button>;
}

function Pages() {
  const [page, setPage] = useState(1);
  return (
    <>
      <ViewTransition key={page}>
        <Text>{`Page ${page}`}</Text>
      </ViewTransition>
      <Button onPress={() => startTransition(() => setPage(2))}>Turn</Button>
    </>
  );
}

function Counter() {
  const [count, setCount] = useState(0);
  return <Button onPress={() => setCount(count + 1)}>{`Count ${count}`}</Button>;
}

export function ReactFeatures({ painter }) {
  const [isShown, setShown] = useState(true);
  return (
    <Boundary as="p">
      <Host painter={painter}>
        <Suspense fallback={<Text>Waiting</Text>}>
          <Message />
        </Suspense>
        <Button onPress={() => message.resolve('Arrived')}>Resolve</Button>
        <Pages />
        <Activity mode={isShown ? 'visible' : 'hidden'}>
          <Counter />
        </Activity>
        <Button onPress={() => setShown(!isShown)}>Toggle</Button>
        <Boundary as={Text}>
          <Fragile where="inside" />
        </Boundary>
        <Fragile where="outside" />
      </Host>
    </Boundary>
  );
}
