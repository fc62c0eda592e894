import {
  accessibilityValue,
  Form,
  LabeledContent,
  multilineTextAlignment,
  NavigationStack,
  navigationTitle,
  Picker,
  pickerStyle,
  Section,
  Stepper,
  TextField,
  Toggle,
} from 'quoin';
import { inWords } from './format.js';
import { useSettings, useUnits, type Settings } from './settings.js';

export function SettingsPage({ onChange }: { onChange: (settings: Settings) => void }) {
  const settings = useSettings();
  const goal = inWords(useUnits().distance(settings.goal));

  /** The props that tie a control to one setting. */
  const bind = <Name extends keyof Settings>(name: Name) => ({
    value: settings[name],
    onChange: (value: Settings[Name]) => onChange({ ...settings, [name]: value }),
  });

  return (
    <NavigationStack>
      <Form modifiers={[navigationTitle('Settings')]}>
        <Section header="Swimming">
          <LabeledContent label="Home beach">
            <TextField
              label="Home beach"
              prompt="None"
              {...bind('beach')}
              modifiers={[multilineTextAlignment('trailing')]}
            />
          </LabeledContent>
          <Stepper
            label={`Weekly goal: ${goal}`}
            range={[1000, 50_000]}
            step={1000}
            {...bind('goal')}
            modifiers={[accessibilityValue(goal)]}
          />
        </Section>
        <Section header="Units">
          <Picker
            label="Units"
            options={['Metric', 'Imperial'] as const}
            {...bind('system')}
            modifiers={[pickerStyle('segmented')]}
          />
        </Section>
        <Section header="Display">
          <Toggle label="Temperature in the log" {...bind('showsTemperature')} />
          <Toggle label="Rippling headline" {...bind('ripples')} />
        </Section>
      </Form>
    </NavigationStack>
  );
}
