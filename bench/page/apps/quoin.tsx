import {
  Button,
  Circle,
  fill,
  font,
  ForEach,
  foregroundStyle,
  Form,
  frame,
  Host,
  HStack,
  LabeledContent,
  List,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  Picker,
  ProgressView,
  ready,
  Section,
  sheet,
  Slider,
  Stepper,
  Text,
  TextField,
  Toggle,
  toolbar,
  VStack,
  type HostProps,
} from 'quoin';
import { useState } from 'react';
import { HEIGHT, WIDTH } from '../workloads/workload.js';
import { serve, useProfile, type App, type Labels, type Person } from './app.js';

const ignore = () => undefined;

function Settings({ labels }: { labels: Labels }) {
  const [flags, setFlags] = useState([false, true, false, true, true]);
  return (
    <Form modifiers={[navigationTitle('Settings')]}>
      <Section header={labels[12]}>
        {flags.map((value, index) => (
          <Toggle
            key={index}
            label={labels[index]}
            value={value}
            onChange={(next) => setFlags(flags.with(index, next))}
          />
        ))}
      </Section>
      <Section header={labels[13]}>
        {[5, 6, 7].map((index) => (
          <TextField key={index} label={labels[index]} value="" onChange={ignore} />
        ))}
        {[8, 9].map((index) => (
          <LabeledContent key={index} label={labels[index]}>
            {labels[index + 6]}
          </LabeledContent>
        ))}
        <Slider label={labels[10]} value={0.4} onChange={ignore} />
        <Button onPress={ignore}>{labels[11]}</Button>
      </Section>
    </Form>
  );
}

function Profile({ labels }: { labels: Labels }) {
  const [profile, edit] = useProfile();
  const done = <Button onPress={ignore}>Done</Button>;
  return (
    <Form
      modifiers={[
        navigationTitle('Profile', { displayMode: 'inline' }),
        toolbar({ trailing: done }),
      ]}
    >
      <Section header={labels[12]} footer={labels[14]}>
        <TextField label={labels[0]} value={profile.name} onChange={(name) => edit({ name })} />
        {[1, 2].map((index) => (
          <Picker
            key={index}
            label={labels[index]}
            options={['Small', 'Large']}
            value={profile.size}
            onChange={(size) => edit({ size })}
          />
        ))}
        <Stepper label={labels[3]} value={profile.count} onChange={(count) => edit({ count })} />
      </Section>
      <Section header={labels[13]}>
        {profile.flags.map((value, index) => (
          <Toggle
            key={index}
            label={labels[4 + index]}
            value={value}
            onChange={(next) => edit({ flags: profile.flags.with(index, next) })}
          />
        ))}
        {[7, 8, 9, 10].map((index) => (
          <NavigationLink key={index} value={index}>
            {labels[index]}
          </NavigationLink>
        ))}
        <Button role="destructive" onPress={ignore}>
          {labels[11]}
        </Button>
      </Section>
    </Form>
  );
}

const People = ({ people }: { people: readonly Person[] }) => (
  <List modifiers={[navigationTitle('People')]}>
    <ForEach data={people}>
      {({ id, name, note, color }) => (
        <NavigationLink value={id}>
          <HStack spacing={12}>
            <Circle modifiers={[fill(color), frame({ width: 36, height: 36 })]} />
            <VStack alignment="leading" spacing={2}>
              <Text>{name}</Text>
              <Text modifiers={[font('subheadline'), foregroundStyle('secondary')]}>{note}</Text>
            </VStack>
          </HStack>
        </NavigationLink>
      )}
    </ForEach>
  </List>
);

const QuoinApp: App = ({ scene: { screen, people, labels, over }, contender }) => {
  const settings = <Settings labels={labels} />;
  const inSheet = sheet(<NavigationStack>{settings}</NavigationStack>, {
    isPresented: over === 'sheet',
    onDismiss: ignore,
  });
  return (
    <Host painter={contender as HostProps['painter']} width={WIDTH} height={HEIGHT}>
      {screen === 'spinner' ? (
        <ProgressView />
      ) : (
        <NavigationStack
          path={over === 'page' ? [0] : []}
          onPathChange={ignore}
          destination={() => settings}
          modifiers={[inSheet]}
        >
          {screen === 'form' ? (
            settings
          ) : screen === 'profile' ? (
            <Profile labels={labels} />
          ) : (
            <People people={people} />
          )}
        </NavigationStack>
      )}
    </Host>
  );
};

serve(QuoinApp, ready());
