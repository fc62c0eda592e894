/** A number and its unit, kept apart so that each can have its own type. */
export interface Quantity {
  value: string;
  unit: string;
}

export const inWords = ({ value, unit }: Quantity) => `${value} ${unit}`;

const TENTHS = new Intl.NumberFormat('en-GB', {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
const tenths = (value: number) => TENTHS.format(value);
function clock(seconds: number) {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export const duration = (seconds: number): Quantity => ({
  value: (seconds / 60).toFixed(0),
  unit: 'min',
});

/** Each takes metres, degrees Celsius or seconds for a metre. */
export const UNITS = {
  Metric: {
    distance: (metres: number) => ({ value: tenths(metres / 1000), unit: 'km' }),
    temperature: (celsius: number) => ({ value: tenths(celsius), unit: '°C' }),
    pace: (seconds: number) => ({ value: clock(seconds * 100), unit: '/100 m' }),
  },
  Imperial: {
    distance: (metres: number) => ({ value: tenths(metres / 1609.344), unit: 'mi' }),
    temperature: (celsius: number) => ({ value: (celsius * 1.8 + 32).toFixed(0), unit: '°F' }),
    pace: (seconds: number) => ({ value: clock(seconds * 91.44), unit: '/100 yd' }),
  },
};

function dateFormat(options: Intl.DateTimeFormatOptions) {
  const formatter = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (date: Date) => formatter.format(date);
}

export const weekday = dateFormat({ weekday: 'short' });
export const dayAndMonth = dateFormat({ day: 'numeric', month: 'long' });
export const monthAndYear = dateFormat({ month: 'long', year: 'numeric' });
export const fullDate = dateFormat({ dateStyle: 'full' });
export const shortDate = dateFormat({ dateStyle: 'medium' });
