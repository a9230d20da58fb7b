const LENGTH = /[\d.]+(?=px|r?em)/g

/** Each query as its author wrote it. */
const originals = new WeakMap<MediaList, string>()

function mediaListsIn(rules: CSSRuleList): MediaList[] {
  return [...rules].flatMap((rule) => [
    ...(rule instanceof CSSMediaRule ? [rule.media] : []),
    ...('cssRules' in rule ? mediaListsIn(rule.cssRules as CSSRuleList) : []),
  ])
}

function readableRules(sheet: CSSStyleSheet): CSSRuleList[] {
  try {
    return [sheet.cssRules]
  } catch {
    // A sheet from another origin cannot be read.
    return []
  }
}

/** Media queries ignore the root font size. This has them see the window as `zoom` times smaller, as under the browser's own zoom. */
export function scaleBreakpoints(zoom: number): void {
  for (const media of [...document.styleSheets].flatMap(readableRules).flatMap(mediaListsIn)) {
    const original = originals.get(media) ?? media.mediaText
    if (!/width|height/.test(original)) continue
    originals.set(media, original)
    media.mediaText = original.replace(LENGTH, (length) => String(Number(length) * zoom))
  }
}
