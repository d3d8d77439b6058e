/** Keeps internal data behind the plain objects that the library hands out, so that it is free to change. */
export class Handles<Handle extends object, Content> {
  private readonly contents: WeakMap<Handle, Content> = new WeakMap();
  private readonly description: string;

  constructor(description: string) {
    this.description = description;
  }

  issue(handle: Handle, content: Content): Handle {
    this.contents.set(Object.freeze(handle), content);
    return handle;
  }

  contentOf(handle: Handle): Content {
    const content = this.contents.get(handle);
    if (content === undefined) throw new TypeError(`Expected ${this.description}`);
    return content;
  }
}
