/** A call that comes while `work` is under way returns at once, and has it done once more afterwards. */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let [isUnderWay, isWanted] = [false, false];
  return async () => {
    isWanted = true;
    if (isUnderWay) return;
    isUnderWay = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      isUnderWay = false;
    }
  };
}
