// The ranges of the rewards and the discount, and where their sliders stop.

export const [smallestSize, largestSize] = [0.1, 1e6];
export const [leastDiscount, mostDiscount] = [0.01, 0.9999];

/** In rising order: 0, and these multiples of each power of ten with either sign. */
export function rewardsAt(multiples: number[]): number[] {
  const sizes = [-1, 0, 1, 2, 3, 4, 5].flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)));
  return [-largestSize, ...sizes.map((size) => -size).reverse(), 0, ...sizes, largestSize];
}

export const rewardStops = rewardsAt([1, 2, 5]);
export const discountStops = [
  0.1,
  0.2,
  0.3,
  0.4,
  0.5,
  0.6,
  0.7,
  0.8,
  0.9,
  0.95,
  0.98,
  0.99,
  0.995,
  0.999,
  mostDiscount,
];
