export const FOLDING_STEPS = [
  'Print at actual size and check the ruler. Use stiff card, or print on paper and glue it to a piece of a cereal box.',
  'Cut along the solid line. Take care over the two slots: they grip the lid and set the angle, so cut them tight.',
  'Score the dashed lines and fold each to a right angle, print outward. Tape the tab to the side that it meets.',
  'Stick the mirror under the middle panel with double-sided tape, centred, and level with the lower edge.',
]
