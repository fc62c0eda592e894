import { useState } from 'react';
import { show, type Check } from '../../renderer/values/index.js';
import type { Identity } from '../core/identity.js';
import { useScope } from '../core/scope.js';
import { onPreferenceChange, transformPreference } from '../preferences/preference.js';
import { tabsKey, type FoundTab } from './tab-context.js';

/** The tabs of a TabView, as `collectTabs` finds them, and the value of the selected one. */
export function useSelection<Value extends Identity>(
  given: Value | undefined,
  onChange: ((value: Value) => void) | undefined,
) {
  const check = useScope('<TabView>').environment.checks.forView('TabView');
  const [tabs, setTabs] = useState<readonly FoundTab<Value>[]>([]);
  const [own, setOwn] = useState(given);
  const withValue = (wanted: Value | undefined) => tabs.find((tab) => tab.value === wanted);
  const value = (withValue(given) ?? withValue(own) ?? tabs[0])?.value;
  // So that the selection stays when tabs are put before it.
  if (value !== undefined && value !== own) setOwn(value);

  // Checked against the tree, since state lags behind a tab that comes together with its selection.
  const checkTabs = transformPreference(tabsKey, (found) => {
    checkValues(
      found.map((tab) => tab.value),
      given,
      check,
    );
    return found;
  });
  const keepTabs = onPreferenceChange(tabsKey, (found) => setTabs(found as FoundTab<Value>[]));
  const change = (next: Value) => {
    if (given === undefined) setOwn(next);
    onChange?.(next);
  };
  return { tabs, value, change, collectTabs: [checkTabs, keepTabs] };
}

function checkValues(values: readonly Identity[], given: Identity | undefined, check: Check): void {
  const repeated = values.find((value, index) => values.indexOf(value) !== index);
  if (repeated !== undefined) {
    throw check.error(`more than one Tab has the value ${show(repeated)}`, 'Give each its own.');
  }
  if (given === undefined || values.length === 0 || values.includes(given)) return;
  const problem = `value is ${show(given)}, which no Tab has, so another is shown`;
  check.warn('unknown value', problem, `Pass one of ${values.map(show).join(', ')}.`);
}
