// A static import: `await import()` of this package throws in a production build.
import opencv from '@techstark/opencv-js'

export type OpenCv = typeof opencv
export type Mat = InstanceType<OpenCv['Mat']>

/** The package's types describe the module, but what it exports is a promise of the module. */
export async function loadOpenCv(): Promise<OpenCv> {
  return await opencv
}

/** The build hides its heap, but a matrix's data is a view of it. */
export function heapBytesOf(cv: OpenCv): number {
  const mat = new cv.Mat(1, 1, cv.CV_8UC1)
  const { byteLength } = mat.data.buffer
  mat.delete()
  return byteLength
}
