import { createContext, useContext } from 'react';
import { UNITS } from './format.js';

export interface Settings {
  beach: string;
  system: keyof typeof UNITS;
  /** Metres in a week. */
  goal: number;
  showsTemperature: boolean;
  ripples: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  beach: 'Seal Point',
  system: 'Metric',
  goal: 18_000,
  showsTemperature: true,
  ripples: true,
};

export const SettingsContext = createContext(DEFAULT_SETTINGS);

export const useSettings = () => useContext(SettingsContext);
export const useUnits = () => UNITS[useSettings().system];
