import { type Child } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { Check, type Environment, type Size } from '../../renderer/values/index.js';
import { readIcon, type IconDrawing } from '../images/icon-path.js';
import { MadeIcon, type IconSource } from '../images/icon-source.js';
import { drawOutlines } from '../images/icon.js';
import { svgIcon } from './svg-icon.js';
import { renderingModeIn, variantsKey } from './symbol-settings.js';

const FORMS = [
  'regular',
  'fill',
  'twoTone',
  'circle',
  'circleFill',
  'square',
  'squareFill',
  'slash',
  'slashFill',
] as const;

type Form = (typeof FORMS)[number];

/** The forms of one icon. Each is SVG markup, or anything that an Icon takes. */
export type IconForms = { regular: IconSource | string } & Partial<
  Record<Form, IconSource | string>
>;

class IconSet extends MadeIcon {
  readonly #forms: Partial<Record<Form, MadeIcon | IconDrawing>>;

  constructor(forms: Partial<Record<Form, MadeIcon | IconDrawing>>) {
    super();
    this.#forms = forms;
  }

  formIn(environment: Environment): unknown {
    const form = this.#choose(environment);
    return form instanceof MadeIcon ? form.formIn(environment) : form;
  }

  draw(layer: Layer, size: Size): Child[] {
    const form = this.#choose(layer.environment);
    if (!form) return [];
    return form instanceof MadeIcon ? form.draw(layer, size) : drawOutlines(layer, size, form);
  }

  #choose(environment: Environment): MadeIcon | IconDrawing | undefined {
    const { isFilled, addition } = environment.get(variantsKey);
    const wanted: (Form | false | undefined)[] = [
      addition && isFilled && `${addition}Fill`,
      addition,
      renderingModeIn(environment) !== 'monochrome' && 'twoTone',
      isFilled && 'fill',
      'regular',
    ];
    return wanted.flatMap((name) => (name ? (this.#forms[name] ?? []) : []))[0];
  }
}

/**
 * Makes one icon of several forms, among which `symbolVariant` and `symbolRenderingMode` choose. A tab
 * bar and swipe actions take the filled one. Call it once, outside your components.
 * @example const star = iconSet({ regular: starSvg, fill: starFillSvg, twoTone: starDuotoneSvg });
 */
export function iconSet(forms: IconForms): IconSource {
  const check = new Check('iconSet()');
  const given = Object.entries<IconSource | string | undefined>(check.options(forms, FORMS));
  if ((forms.regular as unknown) === undefined)
    throw check.error('regular is undefined', 'Pass the usual form of the icon.');
  const read = (form: IconSource | string) => {
    const icon = typeof form === 'string' ? svgIcon(form) : form;
    return icon instanceof MadeIcon ? icon : readIcon(icon, check);
  };
  return new IconSet(
    Object.fromEntries(
      given.flatMap(([name, form]) => (form === undefined ? [] : [[name, read(form)]])),
    ),
  );
}
