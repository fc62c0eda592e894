import { createRoot } from 'react-dom/client';
import * as Q from 'quoin';

const closed = { isPresented: false, onDismiss() {} };

createRoot(document.getElementById('root')).render(
  <Q.Host height={600}>
    <Q.NavigationStack>
      <Q.List modifiers={[Q.navigationTitle('Trains'), Q.sheet('Ticket', closed)]}>
        <Q.NavigationLink destination={<Q.Text>On time</Q.Text>}>Platform 9</Q.NavigationLink>
        <Q.Button modifiers={[Q.alert('Sure?', closed)]}>Book</Q.Button>
        <Q.Toggle label="Return" value={false} />
        <Q.Picker label="Class" options={['First', 'Second']} value="First" />
        <Q.TextField label="Name" value="" onChange={() => {}} />
        <Q.ProgressView value={0.5} />
      </Q.List>
    </Q.NavigationStack>
  </Q.Host>,
);
