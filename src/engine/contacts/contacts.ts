import { distance, fromMm, type Screen } from '../geometry'
import { Contact } from './contact'
import type { Reading } from './locate'
import type { Finger, Tuning } from './types'

const MOST_CONTACTS = 5
/** A touching finger that goes unseen is held this long, and then cancelled. */
const TOUCH_GRACE_MS = 110
/** A hovering one is still shown for a frame, so that the cursor does not flicker, and keeps its id for longer. */
const HOVER_GRACE_MS = 45
const HOVER_MEMORY_MS = 200
/** How far from its predicted place a finger may turn up. */
const MATCH = { mm: 14, mmPerS: 500 }
/** A tip this much higher than the lowest one is a knuckle or a curled finger. */
const CURLED_MM = 7
const SCREEN_MARGIN_MM = 8

interface Match {
  contact: Contact
  reading: Reading
  cost: number
}

/** Gives readings their ids and states. */
export class Contacts {
  private contacts: Contact[] = []
  private nextId = 1
  private lastMs = 0

  update(
    readings: readonly Reading[],
    timeMs: number,
    screen: Screen,
    tuning: Tuning,
  ): { fingers: Finger[]; cancelled: number[] } {
    const unmatched = new Set(readings)
    for (const { track } of readings) track.isTouching = false
    const seen = new Set<Contact>()
    for (const { contact, reading } of this.matches(readings, timeMs)) {
      if (seen.has(contact) || !unmatched.delete(reading)) continue
      seen.add(contact)
      contact.see(reading, timeMs, tuning)
    }
    for (const contact of this.contacts) if (!seen.has(contact)) contact.miss(timeMs, timeMs - this.lastMs)
    this.lastMs = timeMs
    const lost = this.contacts.filter(
      (contact) => timeMs - contact.seenMs > (contact.isTouching ? TOUCH_GRACE_MS : HOVER_MEMORY_MS),
    )
    this.contacts = this.contacts.filter((contact) => !lost.includes(contact))
    for (const reading of [...unmatched]
      .filter((reading) => isOver(screen, reading))
      .sort((a, b) => a.heightMm - b.heightMm)) {
      const contact = new Contact(this.nextId++, reading, timeMs)
      contact.see(reading, timeMs, tuning)
      this.contacts.push(contact)
      seen.add(contact)
    }
    const isAbout = (contact: Contact): boolean =>
      seen.has(contact) || (timeMs - contact.seenMs <= HOVER_GRACE_MS && contact.reading.heightMm < CURLED_MM)
    const present = this.contacts.filter(
      (contact) => contact.isTouching || (isAbout(contact) && contact.reading.basis !== 'guess'),
    )
    const lowestMm = Math.min(...present.map(({ reading }) => reading.heightMm))
    const shown = present.filter((contact) => contact.isTouching || contact.reading.heightMm < lowestMm + CURLED_MM)
    const fingers = shown.sort(byPrecedence).slice(0, MOST_CONTACTS)
    return { fingers: fingers.map((contact) => describe(contact, screen)), cancelled: touchingIds(lost) }
  }

  /** Drops every finger, and returns the ids of those that were touching. */
  cancel(): number[] {
    return touchingIds(this.contacts.splice(0))
  }

  /** Every plausible pairing, the closest first. */
  private matches(readings: readonly Reading[], timeMs: number): Match[] {
    const matches: Match[] = []
    for (const contact of this.contacts) {
      const expected = contact.predict(timeMs)
      const allowed = MATCH.mm + (MATCH.mmPerS * (timeMs - contact.seenMs)) / 1000
      for (const reading of readings) {
        const apart = Math.min(
          distance(reading.hovering, expected),
          contact.isTouching ? distance(reading.touching, expected) : Infinity,
        )
        const cost = apart + Math.abs(reading.heightMm - contact.reading.heightMm) + (contact.isTouching ? 0 : 4)
        if (reading.track === contact.reading.track && apart < 3 * allowed)
          matches.push({ contact, reading, cost: cost / 3 })
        else if (apart < allowed + 2 * reading.heightMm) matches.push({ contact, reading, cost })
      }
    }
    return matches.sort((a, b) => a.cost - b.cost)
  }
}

/** Touches before hovers, the oldest first. */
function byPrecedence(a: Contact, b: Contact): number {
  return Number(b.isTouching) - Number(a.isTouching) || a.landedMs - b.landedMs
}

function touchingIds(contacts: readonly Contact[]): number[] {
  return contacts.filter((contact) => contact.isTouching).map(({ id }) => id)
}

function isOver(screen: Screen, { hovering: { x, y }, heightMm }: Reading): boolean {
  const margin = SCREEN_MARGIN_MM + 2 * heightMm
  return x > -margin && y > -margin && x < screen.widthMm + margin && y < screen.heightMm + margin
}

function describe({ id, state, position, reading, isTouching }: Contact, screen: Screen): Finger {
  const { x, y } = fromMm(screen, position)
  return {
    id,
    x: Math.max(0, Math.min(screen.width - 1, x)),
    y: Math.max(0, Math.min(screen.height - 1, y)),
    state,
    heightMm: isTouching ? 0 : reading.heightMm,
    accuracyMm: reading.accuracyMm,
  }
}
