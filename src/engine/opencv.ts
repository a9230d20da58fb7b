// A static import: `await import()` of this package throws in a production build.
import opencv from '@techstark/opencv-js'

export type OpenCv = typeof opencv
export type Mat = InstanceType<OpenCv['Mat']>

/** The package's types describe the module, but what it exports is a promise of the module. */
export async function loadOpenCv(): Promise<OpenCv> {
  return await opencv
}

/** Larger than any hole that freed matrices leave. */
const PROBE_BYTES = 16 << 20

/**
 * How much of its heap OpenCV has used. The build reserves 128 MiB of address space at the start and has no counter,
 * but a large new matrix lands at the top of what is in use, and touches no page.
 */
export function heapBytesOf(cv: OpenCv): number {
  const probe = new cv.Mat(1, PROBE_BYTES, cv.CV_8UC1)
  const { byteOffset } = probe.data
  probe.delete()
  return byteOffset
}
