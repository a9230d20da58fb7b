import { Show, type JSX } from 'solid-js'
import { CameraView } from '../../tracking/camera-view'
import { $status } from '../../tracking/stores'
import { useStore } from '../../use-store'

/** The camera's picture while there is one, and a drawing until then. */
export function LivePicture(props: { drawing: JSX.Element }): JSX.Element {
  const status = useStore($status)
  return (
    <Show when={status().state === 'running'} fallback={props.drawing}>
      <CameraView layers={['pairs']} />
    </Show>
  )
}
