export function printTable(title: string, heads: string[], rows: (string | number)[][]) {
  const lines = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`### ${title}\n\n${lines.join('\n')}\n`)
}

export const ms = (value: number) => value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1)
export const times = (ratio: number) => `${ratio.toFixed(1)}×`
export const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1)

/** The goals, each with the worst figure that any host or scene gave for it. */
export class Goals {
  private readonly goals = new Map<string, { shown: string; margin: number }>()

  atLeast(goal: string, least: number, value: number, show: (value: number) => string) {
    this.note(`${goal}: at least ${show(least)}`, show(value), value - least)
  }

  atMost(goal: string, most: number, value: number, show: (value: number) => string) {
    this.note(`${goal}: at most ${show(most)}`, show(value), most - value)
  }

  /** Returns whether all were met. */
  print() {
    const rows = [...this.goals].map(([goal, { shown, margin }]) => [goal, shown, margin >= 0 ? 'yes' : '**no**'])
    printTable('Goals', ['Goal', 'Worst figure', 'Met'], rows)
    return [...this.goals.values()].every(({ margin }) => margin >= 0)
  }

  private note(goal: string, shown: string, margin: number) {
    if (Number.isNaN(margin)) throw new Error(`There is no figure for "${goal}".`)
    if (margin < (this.goals.get(goal)?.margin ?? Infinity)) this.goals.set(goal, { shown, margin })
  }
}
