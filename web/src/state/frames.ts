/** Calls `advance` with the seconds since the last frame, until it returns false or the result is called. */
export function eachFrame(advance: (seconds: number) => boolean): () => void {
  let isStopped = false;
  let previous = performance.now();
  let frame = requestAnimationFrame(function tick(now: number): void {
    const seconds = Math.max(0, Math.min(0.1, (now - previous) / 1000));
    previous = now;
    // Asked for last, so that what `advance` wants drawn is drawn before it changes again.
    if (advance(seconds) && !isStopped) frame = requestAnimationFrame(tick);
  });
  return () => {
    isStopped = true;
    cancelAnimationFrame(frame);
  };
}
