// Chromium lets a terminated worker compute on for two seconds, so a brush dragged over a large map would pile up
// abandoned solves. A busy worker hears no message, and shared memory needs headers that a static host does not send.
// But it can ask whether a blob's address still leads anywhere.

/** In milliseconds. A check takes about 5, so old work is checked less often. */
const shortestPause = 150;
const longestPause = 600;

export function grantLease(): string {
  return URL.createObjectURL(new Blob());
}

export function revokeLease(lease: string): void {
  URL.revokeObjectURL(lease);
}

function isHeld(lease: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", lease, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

/** The worker's side. Where the browser or the host's policy forbids the asking, the lease never ends. */
export class LeaseHolder {
  readonly #canAsk: boolean;
  #began = 0;
  #nextCheck = 0;

  constructor(private readonly lease: string) {
    this.#canAsk = isHeld(lease);
  }

  beginWork(): void {
    this.#began = performance.now();
    this.#nextCheck = this.#began + shortestPause;
  }

  throwIfRevoked(): void {
    if (!this.#canAsk || performance.now() < this.#nextCheck) return;
    if (!isHeld(this.lease)) throw new Error("the work was called off");
    const now = performance.now();
    this.#nextCheck = now + Math.min(longestPause, Math.max(shortestPause, (now - this.#began) / 2));
  }
}
