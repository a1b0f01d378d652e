/** Half the chord of a circle at a distance `offset` from its centre; 0 beyond the circle. */
export function halfChord(radius: number, offset: number): number {
  return offset === 0 ? radius : Math.sqrt(Math.max((radius - offset) * (radius + offset), 0));
}

/** Evenly spaced points (y, z) of a circle about the origin. */
export function circlePoints(radius: number, count: number): [number, number][] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [radius * Math.sin(angle), radius * Math.cos(angle)];
  });
}
