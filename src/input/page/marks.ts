import { ancestry } from './elements'

/** Scripts cannot set `:hover` or `:active`, so an attribute stands in, on the same elements. */
export class Marks {
  private marked = new Set<Element>()

  constructor(private readonly attribute: string) {}

  set(elements: (Element | null)[]): void {
    const wanted = new Set(elements.flatMap(ancestry))
    for (const element of this.marked) if (!wanted.has(element)) element.removeAttribute(this.attribute)
    for (const element of wanted) if (!this.marked.has(element)) element.setAttribute(this.attribute, '')
    this.marked = wanted
  }
}
