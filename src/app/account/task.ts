import { createSignal, type Accessor } from 'solid-js'
import { messageOf } from '../../capture/errors'

export interface Task {
  busy: Accessor<boolean>
  /** Why the last run failed, in words. */
  problem: Accessor<string | null>
  run(work: () => unknown): Promise<void>
}

/** The state of something that a button starts, one run at a time. */
export function createTask(): Task {
  const [busy, setBusy] = createSignal(false)
  const [problem, setProblem] = createSignal<string | null>(null)

  async function run(work: () => unknown): Promise<void> {
    if (busy()) return
    setBusy(true)
    setProblem(null)
    try {
      await work()
    } catch (error) {
      setProblem(messageOf(error))
    } finally {
      setBusy(false)
    }
  }
  return { busy, problem, run }
}
