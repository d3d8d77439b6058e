/** An element of hast, the syntax tree that remark and rehype use for HTML. */
export interface HastElement {
  readonly type: 'element';
  readonly tagName: string;
  readonly properties: Readonly<Record<string, string | readonly string[]>>;
  readonly children: readonly (HastElement | { readonly type: 'text'; readonly value: string })[];
}

/** The attributes whose hast name is not simply the camel case of their own. */
const PROPERTY_NAMES: Readonly<Record<string, string>> = {
  class: 'className',
  'stroke-dasharray': 'strokeDashArray',
  'stroke-linecap': 'strokeLineCap',
  'stroke-linejoin': 'strokeLineJoin',
};

export function toHast(element: Element): HastElement {
  const properties = [...element.attributes].map(({ name, value }) => [
    PROPERTY_NAMES[name] ?? name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase()),
    name === 'class' ? value.split(' ') : value,
  ]);
  return {
    type: 'element',
    tagName: element.nodeName,
    properties: Object.fromEntries(properties),
    children: [...element.childNodes].map((node) =>
      node.nodeType === node.TEXT_NODE ? { type: 'text', value: node.textContent ?? '' } : toHast(node as Element),
    ),
  };
}
