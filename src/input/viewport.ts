import { clamp, distance, type Point, type Screen, type Size } from '../engine/geometry'
import { followMouse, type MouseTrail } from './mouse-trail'
import { doubtOf, type PlaceDoubt, type PlaceFacts } from './place-doubt'
import type { Rect } from './reach-area'
import { estimatePlacement, type Placement } from './window-placement'

/** No event tells that a window has moved. */
const MOVE_POLL_MS = 300
/** How far from a dot a touch that was meant for it may land. */
const FINGER_ERROR_PX = 30

type ScreenEdge = 'left' | 'top' | 'availLeft' | 'availTop'

/** For each layout in doubt, how far right and down the page is from where it seems, in logical pixels. */
export type Alignments = ReadonlyMap<string, Point>

let alignments: Alignments = new Map()

/** What the real mouse has shown; it holds for as long as the window keeps this layout. */
let measured: (MouseTrail & { layout: string }) | null = null

const layoutNow = (): string => [outerWidth, outerHeight, innerWidth, innerHeight, devicePixelRatio].join()

function placementNow(): Placement {
  // Firefox tells the viewport's place, and counts the screen and the window in CSS pixels too.
  const { mozInnerScreenX, mozInnerScreenY } = window as { mozInnerScreenX?: number; mozInnerScreenY?: number }
  if (mozInnerScreenX !== undefined && mozInnerScreenY !== undefined) {
    return { zoom: 1, inset: { x: mozInnerScreenX - screenX, y: mozInnerScreenY - screenY } }
  }
  return measured?.layout === layoutNow() ? measured.placement : estimatePlacement(window)
}

function learnFrom(event: MouseEvent): void {
  if (!event.isTrusted || document.pointerLockElement) return
  const fix = {
    client: { x: event.clientX, y: event.clientY },
    inWindow: { x: event.screenX - screenX, y: event.screenY - screenY },
  }
  const layout = layoutNow()
  const trail =
    measured?.layout === layout
      ? followMouse(measured, fix, window)
      : { start: fix, latest: fix, placement: placementNow() }
  measured = { ...trail, layout }
}

/** The display as the browser tells it, and how far before that corner the true one may lie. */
function toldDisplay(): Pick<PlaceFacts, 'display' | 'cornerSlack'> {
  const { width, height, availWidth, availHeight } = screen
  const { availLeft = 0, availTop = 0, left, top } = screen as Partial<Record<ScreenEdge, number>>
  // Only Firefox tells the display's own corner. The others tell that of the area free of task bars.
  const along = (own: number | undefined, free: number, barsWidth: number): [start: number, slack: number] => {
    if (own !== undefined) return [own, 0]
    // Where that area lies a bar's width from the desktop's edge, so does the display.
    return free >= 0 && free <= barsWidth ? [0, 0] : [free, Math.max(0, barsWidth)]
  }
  const [x, slackX] = along(left, availLeft, width - availWidth)
  const [y, slackY] = along(top, availTop, height - availHeight)
  return { display: { x, y, width, height }, cornerSlack: { x: slackX, y: slackY } }
}

function fillsDisplay(): boolean {
  const { zoom } = placementNow()
  return Math.abs(innerWidth * zoom - screen.width) <= zoom && Math.abs(innerHeight * zoom - screen.height) <= zoom
}

/** Null where the browser can be believed. It stays the same after an alignment. */
export function placeDoubt(): PlaceDoubt | null {
  return doubtOf({
    ...toldDisplay(),
    system: /X11|Linux/.test(navigator.userAgent) && !/Android|CrOS/.test(navigator.userAgent) ? 'linux' : 'other',
    isChromium: navigator.userAgent.includes('Chrome/'),
    isFullScreen: Boolean(document.fullscreenElement) || matchMedia('(display-mode: fullscreen)').matches,
    fillsDisplay: fillsDisplay(),
    window: { x: screenX, y: screenY, width: outerWidth, height: outerHeight },
  })
}

export function setAlignments(known: Alignments): void {
  alignments = known
}

function alignmentNow(): Point {
  const doubt = alignments.size > 0 ? placeDoubt() : null
  return (doubt && 'layout' in doubt && alignments.get(doubt.layout)) || { x: 0, y: 0 }
}

/**
 * The alignment that puts `touch` on the viewport's `dot`, or null if the page cannot be so far from where it seems.
 */
export function measureAlignment(size: Size, touch: Point, dot: Point, slack: Point): Point | null {
  const [seen, known, { zoom }] = [screenToViewport(size, touch), alignmentNow(), placementNow()]
  const [x, y] = (['x', 'y'] as const).map((axis) => known[axis] + (seen[axis] - dot[axis]) * zoom)
  const possible = { x: clamp(x, 0, slack.x), y: clamp(y, 0, slack.y) }
  return distance(possible, { x, y }) <= FINGER_ERROR_PX ? possible : null
}

/** The display that the window is on, in the logical pixels of the whole desktop. */
export function displayBounds(): Rect {
  const [{ display }, alignment] = [toldDisplay(), alignmentNow()]
  return { ...display, x: display.x - alignment.x, y: display.y - alignment.y }
}

/** The whole display, in the viewport's coordinates. */
function displayInViewport(): Rect {
  const { inset, zoom } = placementNow()
  const { x, y, width, height } = displayBounds()
  const corner = fillsDisplay()
    ? { x: 0, y: 0 }
    : { x: (x - screenX - inset.x) / zoom, y: (y - screenY - inset.y) / zoom }
  return { ...corner, width: width / zoom, height: height / zoom }
}

/** From the pixels of a calibration's screen to `clientX` and `clientY`. */
export function screenToViewport(size: Size, { x, y }: Point): Point {
  const display = displayInViewport()
  return { x: display.x + (x * display.width) / size.width, y: display.y + (y * display.height) / size.height }
}

export function viewportToScreen(size: Size, { x, y }: Point): Point {
  const display = displayInViewport()
  return { x: ((x - display.x) * size.width) / display.width, y: ((y - display.y) * size.height) / display.height }
}

/** From `clientX` and `clientY` to the `screenX` and `screenY` that a real mouse would have there. */
export function viewportToDesktop({ x, y }: Point): Point {
  const { inset, zoom } = placementNow()
  return { x: screenX + inset.x + x * zoom, y: screenY + inset.y + y * zoom }
}

export function viewportPixelsPerMm({ widthMm }: Pick<Screen, 'widthMm'>): number {
  return displayInViewport().width / widthMm
}

const describeMapping = (): string => JSON.stringify([displayInViewport(), innerWidth, innerHeight])

/** They share one timer, since waking the page is most of what an idle one costs. */
const watchers = new Set<{ seen: string; onChange?: () => void }>()
let poll: ReturnType<typeof setInterval> | undefined

function tellWatchers(): void {
  const now = describeMapping()
  for (const watcher of watchers) {
    if (watcher.seen === now) continue
    watcher.seen = now
    watcher.onChange?.()
  }
}

/**
 * Calls back when the mapping changes. While anyone watches, the real mouse makes the mapping exact. Returns a function
 * that stops.
 */
export function watchViewport(onChange?: () => void): () => void {
  const watcher = { seen: describeMapping(), onChange }
  if (watchers.add(watcher).size === 1) {
    addEventListener('pointermove', learnFrom, { capture: true, passive: true })
    addEventListener('resize', tellWatchers)
    poll = setInterval(tellWatchers, MOVE_POLL_MS)
  }
  return () => {
    if (!watchers.delete(watcher) || watchers.size > 0) return
    removeEventListener('pointermove', learnFrom, { capture: true })
    removeEventListener('resize', tellWatchers)
    clearInterval(poll)
  }
}
