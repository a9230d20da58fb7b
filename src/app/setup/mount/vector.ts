export interface Vector {
  x: number
  y: number
  z: number
}

/** `a + b·scale` */
export function add(a: Vector, b: Vector, scale = 1): Vector {
  return { x: a.x + b.x * scale, y: a.y + b.y * scale, z: a.z + b.z * scale }
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z
}

export function length(a: Vector): number {
  return Math.sqrt(dot(a, a))
}

export function unit(a: Vector): Vector {
  const size = length(a)
  return { x: a.x / size, y: a.y / size, z: a.z / size }
}
