import type { Shot } from "../core/protocol";

const longestTrail = 24;

/** Where a learner had been at some moment. */
export interface Explored {
  has(spot: number): boolean;
  /** Whether it is still on its way. Afterwards the dark is thinner, so that the map can be read and edited. */
  isUnderWay: boolean;
}

export const darkOpacity = ({ isUnderWay }: Explored): number => (isUnderWay ? 0.93 : 0.62);

/** The film of a learner's episodes. It grows while the learner works. */
export class Journey {
  readonly shots: Shot[] = [];
  /** By spot, how many were found before it. */
  readonly #ranks = new Map<number, number>();
  readonly #foundByShot: number[] = [];

  add(shots: Shot[]): void {
    for (const shot of shots) {
      this.shots.push(shot);
      if (!this.#ranks.has(shot.spot)) this.#ranks.set(shot.spot, this.#ranks.size);
      this.#foundByShot.push(this.#ranks.size);
    }
  }

  /** How many spots it has been to, up to and with that shot. */
  foundBy(index: number): number {
    return this.#foundByShot[index] ?? 0;
  }

  isAmongFirst(found: number, spot: number): boolean {
    return (this.#ranks.get(spot) ?? found) < found;
  }

  /** The shot one step later; none before a reset, or where the film leaves steps out. */
  after(index: number): Shot | undefined {
    const [shot, next] = [this.shots[index], this.shots[index + 1]];
    return shot && next?.steps === shot.steps + 1 ? next : undefined;
  }

  /** The last spots of the episode, up to and with that shot. */
  trailTo(index: number): number[] {
    let first = index;
    while (index - first < longestTrail && this.after(first - 1)) first--;
    return this.shots.slice(first, index + 1).map(({ spot }) => spot);
  }

  /** In shots a second. It begins at a walk, and gets fast enough to end in about a quarter of a minute. */
  speedAt(time: number): number {
    const [first, gainPerShot, leastTop, secondsAtTop] = [4, 0.6, 20, 10];
    return Math.min(first + gainPerShot * time, Math.max(leastTop, this.shots.length / secondsAtTop));
  }
}
