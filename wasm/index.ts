// src/engine/picture/kernels/types.ts documents each kernel, and holds the rules that they share.
export { follow, foreground, holdCells } from './background'
export { capPeaks, capScores, newEdges } from './edges'
export { edgeEvidence } from './evidence'
export { foldScore, gridSteps } from './folds'
export { readLine, readLuma } from './lines'
export { bestPath } from './paths'
export { halve, rgbaToI420, splitChroma } from './planes'
