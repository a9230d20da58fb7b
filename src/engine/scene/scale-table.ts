import type { Arena } from '../picture/kernels/arena'
import type { Level, Pyramid } from '../picture/pyramid'

const SCALE_BYTES = 64
export const FIXED_ONE = 65_536

/** Tells the kernels that read along lines where the picture and the background lie, at each level. */
export class ScaleTable {
  private readonly first: number
  private described: Pick<Level, 'y' | 'u'> | null = null

  constructor(
    private readonly arena: Arena,
    private readonly now: Pyramid,
    private readonly known: Pyramid,
  ) {
    this.first = arena.allocate(SCALE_BYTES * now.levels.length)
  }

  /** A level's `scale`, as the `readLine` kernel takes it. */
  at(level: number): number {
    return this.first + SCALE_BYTES * level
  }

  /** Call after each new picture, whose largest planes may lie anywhere. */
  update(): void {
    const [{ y, u }] = this.now.levels
    if (y === this.described?.y && u === this.described.u) return
    this.described = { y, u }
    this.now.levels.forEach((now, level) => this.describe(level, now, this.known.levels[level]))
  }

  private describe(level: number, { y, u }: Level, known: Level): void {
    const last = [y.width, y.height, u.width, u.height].map((cells) => (cells - 1) * FIXED_ONE - 1)
    const planes = [y, u, known.y, known.u]
    const layout = [...planes.map(({ at }) => at), ...planes.map(({ stride }) => stride)]
    this.arena.words.set([...last, ...layout, level, Math.max(level, 1), u.stride * u.height], this.at(level) / 4)
  }
}
