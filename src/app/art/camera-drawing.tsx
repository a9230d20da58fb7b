import type { JSX } from 'solid-js'
import { Drawing } from './drawing'
import { LaptopFront } from './laptop-front'

export function CameraDrawing(): JSX.Element {
  return (
    <Drawing label="A laptop with the mount on, asking to use the camera">
      <circle cx="200" cy="44" r="34" class="art-ripple fill-success" />
      <LaptopFront>
        <rect x="54" y="42" width="180" height="102" rx="12" fill="#fff" />
        <rect x="70" y="60" width="22" height="18" rx="4" fill="#007aff" />
        <path d="m94 67 8-5v14l-8-5Z" fill="#007aff" />
        <path d="M116 64h98m-98 12h64" stroke="#c7c7cc" stroke-width="6" />
        <rect x="70" y="104" width="68" height="26" rx="8" fill="#e5e5ea" />
        <rect x="148" y="104" width="72" height="26" rx="8" fill="#007aff" />
        <path d="m176 117 6 6 11-12" fill="none" stroke="#fff" stroke-width="3" />
      </LaptopFront>
    </Drawing>
  )
}
