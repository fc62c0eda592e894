import { multilineTextAlignment, NumberField } from 'quoin';
import { Caption } from './caption.js';
import { useSettings, type Settings } from './settings.js';

/** What is typed is `factor` times what is kept, plus `offset`. */
interface Scale {
  unit: string;
  factor: number;
  offset?: number;
}

export type Measure = 'metres' | 'seconds' | 'celsius';

interface Field extends Record<Settings['system'], Scale> {
  label: string;
  range: [least: number, most: number];
  fractionDigits: number;
}

const MINUTES = { unit: 'min', factor: 1 / 60 };

const FIELDS: Record<Measure, Field> = {
  metres: {
    label: 'Distance',
    range: [10, 50_000],
    fractionDigits: 0,
    Metric: { unit: 'm', factor: 1 },
    Imperial: { unit: 'yd', factor: 1 / 0.9144 },
  },
  seconds: {
    label: 'Time',
    range: [60, 86_400],
    fractionDigits: 1,
    Metric: MINUTES,
    Imperial: MINUTES,
  },
  celsius: {
    label: 'Water',
    range: [-2, 40],
    fractionDigits: 1,
    Metric: { unit: '°C', factor: 1 },
    Imperial: { unit: '°F', factor: 1.8, offset: 32 },
  },
};

export function isPlausible(measure: Measure, value: number | null): value is number {
  const [least, most] = FIELDS[measure].range;
  return value !== null && value >= least && value <= most;
}

interface MeasureFieldProps {
  measure: Measure;
  value: number | null;
  onChange: (value: number | null) => void;
  /** Whether to say what is wrong with the value, if anything is. */
  isChecked: boolean;
}

/** A row for one of a swim's figures, which is kept in metric units and typed in the user's. */
export function MeasureField({ measure, value, onChange, isChecked }: MeasureFieldProps) {
  const { label, range, fractionDigits, ...scales } = FIELDS[measure];
  const { unit, factor, offset = 0 } = scales[useSettings().system];
  const shown = (kept: number) => kept * factor + offset;
  const name = `${label} (${unit})`;
  const advice = `Enter a number from ${Math.ceil(shown(range[0]))} to ${Math.floor(shown(range[1]))}.`;
  return (
    <NumberField
      label={name}
      leading={<Caption>{name}</Caption>}
      prompt="Required"
      value={value === null ? null : shown(value)}
      onChange={(typed) => onChange(typed === null ? null : (typed - offset) / factor)}
      format={{ maximumFractionDigits: fractionDigits }}
      validationMessage={isChecked && !isPlausible(measure, value) ? advice : undefined}
      modifiers={[multilineTextAlignment('trailing')]}
    />
  );
}
