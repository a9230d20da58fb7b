let layer: HTMLElement | undefined

/** Where menus and lists open: above any stacking context, yet inside a landmark, where a screen reader finds them. */
export function popupLayer(): HTMLElement {
  if (!layer) {
    layer = document.body.appendChild(document.createElement('section'))
    layer.setAttribute('aria-label', 'Open menu')
    // Kobalte hides all but its top layers from screen readers while a dialog is open, and a list may open from one.
    layer.setAttribute('data-kb-top-layer', 'true')
  }
  return layer
}
