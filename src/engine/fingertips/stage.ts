import type { Side } from '../directions'
import { Interval } from '../interval'
import type { PictureStage } from '../picture/stage'
import { LEAST_FOREGROUND, type SceneStage, type SceneView } from '../scene/stage'
import type { Lap } from '../stopwatch'
import { ANY_ROW, type Cap, CapFinder } from './caps'
import { TipChoice } from './choose-tips'
import type { SearchLimits } from './search-limits'
import { SeamFinder } from './seam'
import { rankByStandingOut } from './standing-out'
import type { FollowedTip, Tip } from './types'

/** Where to look for fingertips. */
export interface TipSearch {
  /** The sides of the picture toward which they may point. */
  sides: readonly Side[]
  /** Null until there is a calibration. */
  limits: SearchLimits | null
  /** Those of a moment ago. */
  earlier: readonly FollowedTip[]
  timeMs: number
}

const SEARCH_AGAIN_MS = 90
/** A finger that is lost in its own smear is sought in every frame for this long. */
const CHASE_MS = 250
/** While the fingers in view are followed with ease, new ones are looked for this often. */
const SCAN_EVERY_MS = 60
/** A finger has left its place once that differs from the background by less than this share of what it did. */
const LEFT_BELOW = 0.6

/** Finds the fingertips in what the scene does not explain. */
export class FingertipStage {
  private readonly caps: CapFinder
  private readonly seams: SeamFinder
  private readonly searching = new Interval(SEARCH_AGAIN_MS)
  private readonly scanning = new Interval(SCAN_EVERY_MS)
  private readonly chasing = new Interval(CHASE_MS)
  private searchedForeground = 0

  constructor(
    { arena, size, pyramid }: PictureStage,
    private readonly scene: SceneStage,
  ) {
    this.caps = new CapFinder(arena, size, pyramid, scene.background.pyramid)
    this.seams = new SeamFinder(arena, scene.sampler)
  }

  /**
   * New screen content is foreground until it is learned. While it neither grows nor is old, the last search stands.
   */
  isSearchDue({ foreground, maySearch }: SceneView, isFollowing: boolean, timeMs: number): boolean {
    if (!maySearch) return false
    this.searchedForeground = Math.min(this.searchedForeground, foreground)
    const hasGrown = foreground > this.searchedForeground + LEAST_FOREGROUND
    if (isFollowing) this.chasing.start(timeMs)
    if (this.chasing.isDue(timeMs) && !hasGrown && !this.searching.isDue(timeMs)) return false
    this.searchedForeground = foreground
    this.searching.start(timeMs)
    return true
  }

  /** Fingers are followed. Edges find most new ones, and the contours of the foreground those too soft for that. */
  find({ sides, limits, earlier, timeMs }: TipSearch, lap: Lap): Tip[] {
    const { sampler, hands } = this.scene
    const choice = new TipChoice(this.seams, earlier, limits)
    if (!choice.followEarlier() || this.scanning.isDue(timeMs)) {
      this.scanning.start(timeMs)
      lap('pairs')
      const caps = this.caps.find(sides, limits?.rowsFor ?? (() => ANY_ROW), sampler.noise)
      lap('contours')
      choice.tryCaps(rankByStandingOut(sampler, caps))
    }
    if (choice.isEmpty && hands) {
      lap('pairs')
      const ends: Cap[] = []
      for (const side of sides)
        for (const { x, y, radius } of hands.ends(side)) ends.push({ x, y, radius, score: 0, side })
      lap('contours')
      choice.tryCaps(ends)
    }
    for (const { track, outline, presence } of earlier) {
      track.hasLeft = sampler.changeAt(outline, outline.radius / 2) < LEFT_BELOW * presence
    }
    return choice.chosen
  }
}
