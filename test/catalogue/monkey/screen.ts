// These run in the page, so each holds all that it needs.

/**
 * Puts a tab stop at each end of the page. Only from those may Tab leave it, so no other key has a
 * reason to leave the focus on the body.
 */
export function addPageEnds() {
  for (const end of document.querySelectorAll('[data-page-end]')) end.remove();
  const endFor = (key) => {
    const end = Object.assign(document.createElement('span'), { tabIndex: 0 });
    end.dataset.pageEnd = key;
    end.style.cssText = 'position: fixed; top: 0; width: 1px; height: 1px';
    return end;
  };
  document.body.prepend(endFor('Shift+Tab'));
  document.body.append(endFor('Tab'));
}

/** What the monkey can aim at, and what its checks go by, as of the next frame. */
export async function readScreen() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  // What is out of sight is rightly inert: a hidden sidebar, or a pager's other pages.
  const isInSight = (element) =>
    new Promise((resolve) => {
      const observer = new IntersectionObserver(([{ intersectionRect }]) => {
        observer.disconnect();
        resolve(intersectionRect.width >= 1 && intersectionRect.height >= 1);
      });
      observer.observe(element);
    });
  const marked = [...document.querySelectorAll('[inert]')];
  const sightings = await Promise.all(marked.map(isInSight));
  const inert = marked.filter((each, index) => sightings[index] && each.matches('[inert]'));

  const root = document.querySelector('#storybook-root');
  const all = (selector) => [...root.querySelectorAll(selector)];
  const nameOf = (element) => {
    const name =
      element.ariaLabel || element.placeholder || element.textContent.trim().slice(0, 30);
    return `${element.role ?? element.localName} “${name}”`;
  };

  const CONTROLS =
    'button, a, input, textarea, select, [tabindex], [role=row], [role=tab], [role=radio], [role=option], [role^=menuitem]';
  // A NumberField refuses letters and writes its digits anew, so what is typed in it is not to stay.
  const fields = all('textarea, input').filter(
    (each) =>
      ['textarea', 'text', 'search', 'password', 'email', 'url', 'tel'].includes(each.type) &&
      !['decimal', 'numeric'].includes(each.inputMode) &&
      !each.matches(':read-only'),
  );
  const fieldNameOf = (field) => {
    const index = fields.filter((each) => nameOf(each) === nameOf(field)).indexOf(field);
    return nameOf(field) + (index > 0 ? ` ${index + 1}` : '');
  };

  const targets = all(CONTROLS).flatMap((element) => {
    const box = element.getBoundingClientRect();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
    if (document.elementFromPoint(x, y)?.closest(CONTROLS) !== element) return [];
    const isField = fields.includes(element);
    return [{ name: nameOf(element), x, y, isField, isTab: element.role === 'tab' }];
  });
  const stage = (root.querySelector('.quoin-stage') ?? root).getBoundingClientRect();
  const [left, top] = [Math.max(0, stage.left), Math.max(0, stage.top)];
  const [right, bottom] = [Math.min(innerWidth, stage.right), Math.min(innerHeight, stage.bottom)];

  const locks = [
    ...document.querySelectorAll('.quoin-top-layer:not([inert]), dialog:modal'),
    ...[document.documentElement, document.body].filter((each) =>
      /hidden|clip/.test(getComputedStyle(each).overflow),
    ),
  ];
  const presented = all(
    '[role=dialog], [role=alertdialog], [role=menu], .quoin-top-layer [role=listbox]',
  ).filter((each) => each.checkVisibility() && !each.closest('[inert]'));

  const active = document.activeElement;
  return {
    targets,
    area: { left, top, width: right - left, height: bottom - top },
    focus: active === document.body ? undefined : nameOf(active),
    keyThatLeaves: active.dataset.pageEnd,
    focusedField: fields.includes(active) ? fieldNameOf(active) : undefined,
    texts: Object.fromEntries(fields.map((field) => [fieldNameOf(field), field.value])),
    isPresenting: presented.length > 0,
    inert: inert.map(nameOf),
    locks: locks.map((each) => `<${each.localName} class="${each.className}">`),
    address: location.href,
    canGoBack: navigation.entries()[navigation.currentEntry.index - 1]?.sameDocument ?? false,
  };
}
