import type { FunctionalComponent, VNodeChild } from 'vue'

export interface Ordered {
  /** Lower comes first. The default is 0, and Tenon's own are 10, 20 and so on. */
  order?: number
}

/** What a feature adds to a screen that is not its own. */
export interface Extension<Context> extends Ordered {
  render: (context: Context) => VNodeChild
}

export function inOrder<Item extends Ordered>(items: Item[]): Item[] {
  return [...items].sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
}

/** A component that renders what `import.meta.glob` found. Its props are their context. */
export function extensionPoint<Context extends object>(
  files: Record<string, Extension<Context>>,
): FunctionalComponent<Context> {
  const extensions = inOrder(Object.values(files))
  return (context) => extensions.map(({ render }) => render(context))
}
