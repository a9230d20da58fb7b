// A thread of its own, so that the heap holds the engine and not Playwright or Vite.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parentPort, workerData } from 'node:worker_threads'
import { expose } from 'comlink'
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { createWorkload } from './workload'

async function scriptBytes() {
  // Array buffers are freed a moment after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) await sleep(50, globalThis.gc!())
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

expose({ ...createWorkload((name) => readFile(join(workerData, name))), scriptBytes }, nodeEndpoint(parentPort!))
