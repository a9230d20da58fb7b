import { BlobSource, Input, MATROSKA, MP4, QTFF, VideoSampleSink, WEBM, type InputVideoTrack } from 'mediabunny'
import { checkFrameSize } from '../../engine/frame'
import type { Size } from '../../engine/geometry'
import { messageOf } from '../errors'
import type { Pipeline } from './pipeline'

/** No frame is skipped, so a clip gives the same touches on a slow machine: it only plays more slowly. */
async function play(track: InputVideoTrack, pipeline: Pipeline): Promise<void> {
  let lead: number | null = null
  for await (const sample of new VideoSampleSink(track).samples()) {
    const timeMs = sample.timestamp * 1000
    const frame = sample.toVideoFrame()
    sample.close()
    lead = Math.max(lead ?? -Infinity, performance.now() - timeMs)
    const dueInMs = lead + timeMs - performance.now()
    await new Promise((resolve) => setTimeout(resolve, dueInMs))
    await pipeline.takeVideoFrame(frame)
    if (pipeline.signal.aborted) return
  }
}

/** Starts to play a video file through the pipeline, and gives its size. */
export async function feedVideo(file: Blob, pipeline: Pipeline, onEnd: () => void): Promise<Size> {
  const input = new Input({ source: new BlobSource(file), formats: [WEBM, MATROSKA, MP4, QTFF] })
  pipeline.signal.addEventListener('abort', () => input.dispose())
  const track = await input.getPrimaryVideoTrack()
  if (!track) throw new Error('It has no video track.')
  if (!(await track.canDecode())) throw new Error('This browser cannot decode it.')
  const size = { width: await track.getCodedWidth(), height: await track.getCodedHeight() }
  checkFrameSize(size)
  play(track, pipeline).then(onEnd, (error: unknown) => pipeline.fault('badVideo', messageOf(error)))
  return size
}
