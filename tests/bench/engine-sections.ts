import type { Size } from '../../src/engine/geometry'
import { STAGES } from '../../src/engine/types'
import { type Goals, megabytes, ms, printTable, times } from './report'
import type { PackedScene } from './scene'
import type { Host } from './workload'

const KINDS = ['finger', 'empty'] as const
const LEAST_SPEED_UP = { finger: 15, empty: 60 }
const MEMORY_SAMPLES = 10

/** The headline. `fromOutside` measures the cost of a frame of `desk` as the scorer sees it. */
export async function paced(
  hosts: Host[],
  goals: Goals,
  rounds: number,
  desk: PackedScene | null,
  fromOutside: () => number,
) {
  const rows = []
  for (const { name, workload } of hosts) {
    for (const clip of desk ? [null, desk] : [null]) {
      const { engine, baseline } = await workload.paced(clip, rounds)
      rows.push([name, clip ? 'desk' : 'rig', ms(engine), ms(baseline), times(baseline / engine)])
      goals.atLeast('Faster than the baseline, paced', 30, baseline / engine, times)
      if (!clip || name !== 'Node') continue
      const outsideMs = fromOutside()
      // These cannot take turns, so the baseline is timed before and after, and the faster of the two counts.
      const fastest = Math.min(baseline, (await workload.paced(clip, 1)).baseline)
      rows.push(['`replay`, from outside', 'desk', ms(outsideMs), ms(fastest), times(fastest / outsideMs)])
      goals.atLeast('Faster than the baseline, from outside', 20, fastest / outsideMs, times)
    }
  }
  const heads = ['Host', 'Scene', 'Median ms', 'Baseline ms', 'Faster by']
  printTable('A 720p frame with a finger, at 30 frames a second, copy included', heads, rows)
}

export async function speed(hosts: Host[], goals: Goals, rounds: number, desk: PackedScene | null) {
  const rows = []
  const stageRows = []
  for (const { name, workload } of hosts) {
    const scenes = {
      rig: await workload.compareOnRig(rounds),
      ...(desk && { desk: await workload.compareOnClip(desk, rounds) }),
    }
    for (const [scene, figures] of Object.entries(scenes)) {
      if (figures.kernels !== 'simd') throw new Error(`${name} ran the plain kernels.`)
      for (const kind of KINDS) {
        const { median, p99, count, baseline, copy, stages } = figures[kind]
        rows.push([
          name,
          scene,
          kind,
          count,
          ms(median),
          ms(p99),
          times(p99 / median),
          ms(baseline),
          times(baseline / median),
        ])
        stageRows.push([name, scene, kind, ms(copy), ...STAGES.map((stage) => ms(stages[stage]))])
        goals.atLeast(`Faster than the baseline, ${kind} frame`, LEAST_SPEED_UP[kind], baseline / median, times)
        goals.atMost(`99th percentile over median, ${kind} frame`, 4, p99 / median, times)
      }
    }
  }
  const labels = ['Host', 'Scene', 'Frame']
  printTable(
    'Time per frame at 720p, back to back',
    [...labels, 'Frames', 'Median ms', 'P99 ms', 'P99 / median', 'Baseline ms', 'Faster by'],
    rows,
  )
  printTable('Time per stage at 720p, mean ms', [...labels, 'copy in', ...STAGES], stageRows)
}

export async function scaling(hosts: Host[], goals: Goals, rounds: number, sizes: Size[]) {
  const rows = []
  for (const { name, workload } of hosts) {
    const figures = await workload.scale(sizes, rounds)
    const [smallest] = figures
    for (const size of figures) {
      const pixels = (size.width * size.height) / (smallest.width * smallest.height)
      const growth = (kind: (typeof KINDS)[number]) => size[kind] / smallest[kind]
      rows.push([
        name,
        `${size.width}×${size.height}`,
        times(pixels),
        ...KINDS.flatMap((kind) => [ms(size[kind]), times(growth(kind))]),
      ])
      if (size === smallest) continue
      for (const kind of KINDS)
        goals.atMost('Growth in time over growth in pixels', 1, growth(kind) / pixels, (ratio) => ratio.toFixed(2))
    }
  }
  printTable('Time against picture size', ['Host', 'Size', 'Pixels', 'Finger ms', 'Growth', 'Empty ms', 'Growth'], rows)
}

/** It must run first: wasm memory never shrinks, and the baseline and the larger pictures would be counted in it. */
export async function memory(hosts: Host[], goals: Goals, frames: number) {
  const rows = []
  const inMegabytes = (bytes: number) => `${megabytes(bytes)} MB`
  for (const host of hosts) {
    const samples = []
    for (let sample = 0; sample < MEMORY_SAMPLES; sample++) {
      const { wasmBytes, fixtureBytes } = await host.workload.soak(frames / MEMORY_SAMPLES)
      samples.push({ wasm: wasmBytes, script: (await host.scriptBytes()) - fixtureBytes })
    }
    await host.workload.endSoak()
    const [first, last] = [samples[0], samples[MEMORY_SAMPLES - 1]]
    const peak = Math.max(...samples.map(({ wasm, script }) => wasm + script))
    rows.push([host.name, ...[first.wasm, last.wasm, first.script, last.script, peak].map(megabytes)])
    goals.atMost(
      'Growth of either heap',
      1e6,
      Math.max(last.wasm - first.wasm, last.script - first.script),
      inMegabytes,
    )
    goals.atMost('Both heaps together', 150e6, peak, inMegabytes)
  }
  const [early, late] = [frames / MEMORY_SAMPLES, frames].map((count) => count.toLocaleString('en'))
  const heads = ['Host', `Wasm at ${early}`, `at ${late}`, `JavaScript at ${early}`, `at ${late}`, 'Most together']
  printTable(`Memory over ${late} frames at 720p, MB`, heads, rows)
}
