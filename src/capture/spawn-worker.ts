import { asCaptureError } from './errors'
import workerUrl from './worker/worker?worker&url'

/** A compressed response does not give its full length, and OpenCV is nearly all of it. */
const USUAL_BYTES = 16_000_000

export type SpawnWorker = (onProgress: (share: number) => void) => Promise<Worker>

async function download(url: string, onProgress: (share: number) => void): Promise<void> {
  const response = await fetch(url)
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}.`)
  const stated = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'))
  const reader = response.body.getReader()
  let received = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    received += chunk.value.length
    onProgress(Math.min(1, received / (stated || USUAL_BYTES)))
  }
}

/** A worker reports no progress while its script loads, so the script is first fetched into the browser's cache. */
export const spawnWorker: SpawnWorker = async (onProgress) => {
  try {
    await download(workerUrl, onProgress)
    onProgress(1)
    return new Worker(workerUrl, { type: 'module', name: 'screensense' })
  } catch (error) {
    throw asCaptureError(error, 'loadFailed')
  }
}
