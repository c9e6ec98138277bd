/** Everything that comes from the feed goes onto the page through here, as text. */

export function byId<T extends Element = HTMLElement>(id: string): T {
  return document.getElementById(id) as Element as T;
}

/** Touches the page only if that changes it. */
export function show(element: Element, text: string, className?: string): void {
  if (element.textContent !== text) element.textContent = text;
  if (className !== undefined && element.getAttribute('class') !== className) element.setAttribute('class', className);
}

export function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text = ''): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

const style = getComputedStyle(document.documentElement);
const named = (name: string): string => style.getPropertyValue(`--${name}`).trim();

/** For canvases. */
export const COLOUR = {
  white: named('white'),
  grey: named('grey'),
  rule: named('rule'),
  green: named('green'),
  cyan: named('cyan'),
  magenta: named('magenta'),
  amber: named('amber'),
};
