import { Plus } from 'lucide';
import { useMemo, useState } from 'react';
import {
  background,
  Button,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  Label,
  List,
  listRowInsets,
  monospacedDigit,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  RoundedRectangle,
  Section,
  sheet,
  Spacer,
  Text,
  toolbar,
  useEnvironment,
  useScaledMetric,
  VStack,
  withOpacity,
} from 'quoin';
import { Figure } from './figure.js';
import { duration, inWords, monthAndYear, weekday } from './format.js';
import { LogTable } from './log-table.js';
import { useLog } from './log.js';
import { useSettings, useUnits } from './settings.js';
import { SwimEditor } from './swim-editor.js';
import { SwimPage } from './swim-page.js';
import { byMonth, type Swim } from './swims.js';
import { footnote, usePalette } from './theme.js';

function DayTile({ date }: { date: Date }) {
  const { sea } = usePalette();
  const side = useScaledMetric(44);
  return (
    <VStack
      spacing={0}
      modifiers={[
        foregroundStyle(sea),
        frame({ width: side, height: side }),
        background(withOpacity(sea, 0.12), { in: <RoundedRectangle cornerRadius={12} /> }),
      ]}
    >
      <Text modifiers={[font({ textStyle: 'caption2', weight: 'medium' })]}>{weekday(date)}</Text>
      <Text modifiers={[font('headline')]}>{date.getUTCDate()}</Text>
    </VStack>
  );
}

function SwimRow({ swim }: { swim: Swim }) {
  const { showsTemperature } = useSettings();
  const { distance, temperature } = useUnits();
  const details = [
    duration(swim.seconds),
    ...(showsTemperature ? [temperature(swim.celsius)] : []),
  ];
  return (
    <NavigationLink value={swim.id} modifiers={[listRowInsets({ horizontal: 16, vertical: 12 })]}>
      <HStack spacing={12} modifiers={[monospacedDigit()]}>
        <DayTile date={swim.date} />
        <VStack alignment="leading" spacing={2}>
          <Text modifiers={[font({ weight: 'medium' })]}>{swim.place}</Text>
          <Text modifiers={[footnote]}>{details.map(inWords).join(' · ')}</Text>
        </VStack>
        <Spacer />
        <Figure of={distance(swim.metres)} style="body" />
      </HStack>
    </NavigationLink>
  );
}

/** The sheet in which a swim is added or edited. `onDelete` hears that one has been deleted. */
function useEditor(onDelete: () => void) {
  const { nextId, save, remove } = useLog();
  const [isPresented, setIsPresented] = useState(false);
  // It outlasts `isPresented`, since the sheet shows it as it slides away.
  const [swim, setSwim] = useState<Swim>();
  // A sheet that opens before the last has gone must not show that one's draft.
  const [openings, setOpenings] = useState(0);
  const close = () => setIsPresented(false);
  const title = swim ? 'Edit Swim' : 'New Swim';
  const content = (
    <SwimEditor
      key={openings}
      title={title}
      swim={swim}
      onCancel={close}
      onSave={(entry) => {
        save({ id: nextId, hasStrokeRates: false, ...swim, ...entry });
        close();
      }}
      onDelete={({ id }) => {
        remove(id);
        close();
        onDelete();
      }}
    />
  );
  return {
    editor: sheet(content, { isPresented, onDismiss: close, label: title }),
    openEditor(edited?: Swim) {
      setSwim(edited);
      setOpenings(openings + 1);
      setIsPresented(true);
    },
  };
}

/** A List on a phone, and a Table on anything wider. Of the 10,000 rows, only those near the screen are built. */
export function LogPage({ width }: { width: number }) {
  const { swims } = useLog();
  const months = useMemo(() => byMonth(swims), [swims]);
  const [path, setPath] = useState<readonly number[]>([]);
  const { editor, openEditor } = useEditor(() => setPath([]));
  const pageFor = (id: number) => {
    const swim = swims.find((each) => each.id === id);
    return swim && <SwimPage swim={swim} width={width} onEdit={() => openEditor(swim)} />;
  };
  const add = (
    <Button onPress={() => openEditor()}>
      <Label icon={Plus}>Add Swim</Label>
    </Button>
  );
  const bar = [navigationTitle('Log'), toolbar({ trailing: add })];
  const isCompact = useEnvironment('horizontalSizeClass') === 'compact';
  return (
    <NavigationStack path={path} onPathChange={setPath} destination={pageFor} modifiers={[editor]}>
      {isCompact ? (
        <List modifiers={bar}>
          <ForEach data={months}>
            {(month) => (
              <Section header={monthAndYear(month.date)}>
                <ForEach data={month.swims}>{(swim) => <SwimRow swim={swim} />}</ForEach>
              </Section>
            )}
          </ForEach>
        </List>
      ) : (
        <LogTable onOpen={(id) => setPath([id])} modifiers={bar} />
      )}
    </NavigationStack>
  );
}
