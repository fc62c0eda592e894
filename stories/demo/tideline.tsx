import { BookOpen, Settings2, Sun } from 'lucide';
import { useState } from 'react';
import { background, Tab, TabView, tabViewStyle, tint } from 'quoin';
import { Column } from './column.js';
import { LogPage } from './log-page.js';
import { LogContext, useLogState } from './log.js';
import { SettingsPage } from './settings-page.js';
import { DEFAULT_SETTINGS, SettingsContext } from './settings.js';
import { usePalette } from './theme.js';
import { TodayPage } from './today-page.js';

/** A sea swimmer's log. It has a tab bar on a phone, and a sidebar on anything wider. */
export function Tideline() {
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const log = useLogState();
  const { sea } = usePalette();
  return (
    <SettingsContext value={settings}>
      <LogContext value={log}>
        <TabView
          modifiers={[tabViewStyle('sidebarAdaptable'), tint(sea), background('groupedBackground')]}
        >
          <Tab value="today" label="Today" icon={Sun}>
            <Column maxWidth={1080}>{(width) => <TodayPage width={width} />}</Column>
          </Tab>
          <Tab value="log" label="Log" icon={BookOpen}>
            <Column maxWidth={760}>{(width) => <LogPage width={width} />}</Column>
          </Tab>
          <Tab value="settings" label="Settings" icon={Settings2}>
            <Column maxWidth={760}>{() => <SettingsPage onChange={setSettings} />}</Column>
          </Tab>
        </TabView>
      </LogContext>
    </SettingsContext>
  );
}
