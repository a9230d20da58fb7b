import type { Arena } from '../picture/kernels/arena'
import type { Level, Pyramid } from '../picture/pyramid'

const SCALE_BYTES = 64
export const FIXED_ONE = 65_536

export type Source = 'picture' | 'background'

/** Tells the kernels that read along lines where the picture and the background lie, at each level. */
export class ScaleTable {
  private readonly first: number
  private described: Pick<Level, 'y' | 'u'> | null = null

  constructor(
    private readonly arena: Arena,
    private readonly now: Pyramid,
    private readonly known: Pyramid,
  ) {
    this.first = arena.allocate(2 * SCALE_BYTES * now.levels.length)
  }

  /** A level's `scale`, as the line kernels take it, with the planes of `source` first. */
  at(level: number, source: Source): number {
    return this.first + SCALE_BYTES * (2 * level + Number(source === 'background'))
  }

  /** Call after each new picture, whose largest planes may lie anywhere. */
  update(): void {
    const [{ y, u }] = this.now.levels
    if (y === this.described?.y && u === this.described.u) return
    this.described = { y, u }
    this.now.levels.forEach((now, level) => {
      this.describe(level, 'picture', now, this.known.levels[level])
      this.describe(level, 'background', this.known.levels[level], now)
    })
  }

  private describe(level: number, source: Source, { y, u }: Level, other: Level): void {
    const last = [y.width, y.height, u.width, u.height].map((cells) => (cells - 1) * FIXED_ONE - 1)
    const planes = [y, u, other.y, other.u]
    const layout = [...planes.map(({ at }) => at), ...planes.map(({ stride }) => stride)]
    this.arena.words.set(
      [...last, ...layout, level, Math.max(level, 1), u.stride * u.height],
      this.at(level, source) / 4,
    )
  }
}
