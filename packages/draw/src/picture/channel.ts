// Wires at right angles, in the gap between two layers of a circuit. Each net that changes height gets a vertical track.

/** A net in the gap: the height at which it comes in, and those at which it goes on. */
export interface Net {
  readonly from: number;
  readonly to: readonly number[];
}

/** A vertical piece of a net. A net has one; or two, joined at a height of their own, if it had to step round another. */
export interface Trunk extends Net {
  track: number;
}

/** Parallel wires keep this far apart. */
const APART = 5;

const lowOf = ({ from, to }: Net): number => to.reduce((a, b) => Math.min(a, b), from);
const highOf = ({ from, to }: Net): number => to.reduce((a, b) => Math.max(a, b), from);

/** For each net, its trunks from left to right; none if it runs straight through. Also the number of tracks. */
export function routeChannel(nets: readonly Net[]): { trunks: Trunk[][]; tracks: number } {
  const trunks = nets.map((net): Trunk[] =>
    highOf(net) - lowOf(net) < 0.01 ? [] : [{ ...net, track: -1 }],
  );
  const heights = nets.flatMap(({ from, to }) => [from, ...to]);
  // Of two nets that both go down, the lower must turn first if they are not to cross; of two that go up, the upper.
  const key = (net: Net): number[] =>
    highOf(net) - net.from > net.from - lowOf(net) ? [1, -net.from] : [0, net.from];
  const waiting = [...trunks.keys()]
    .filter((n) => trunks[n].length > 0)
    .sort((a, b) => key(nets[a])[0] - key(nets[b])[0] || key(nets[a])[1] - key(nets[b])[1]);
  const laid: { low: number; high: number; track: number }[] = [];
  /** On the first track to the right of all that it overlaps. */
  const lay = (trunk: Trunk): void => {
    const [low, high] = [lowOf(trunk), highOf(trunk)];
    trunk.track = laid.reduce(
      (most, other) =>
        other.low < high + APART && low < other.high + APART
          ? Math.max(most, other.track + 1)
          : most,
      0,
    );
    laid.push({ low, high, track: trunk.track });
  };

  // A net that comes in where another goes on must turn before that one does, or the two would run along each other.
  const followers = new Map(
    waiting.map((a) => [
      a,
      waiting.filter((b) => a !== b && nets[b].to.some((y) => Math.abs(y - nets[a].from) < APART)),
    ]),
  );
  const waitsFor = new Int32Array(nets.length);
  for (const list of followers.values()) for (const b of list) waitsFor[b]++;
  const release = (a: number): void => {
    for (const b of followers.get(a) ?? []) waitsFor[b]--;
    followers.delete(a);
  };
  while (waiting.length > 0) {
    const next = waiting.findIndex((n) => waitsFor[n] === 0);
    if (next >= 0) {
      const [n] = waiting.splice(next, 1);
      lay(trunks[n][trunks[n].length - 1]);
      release(n);
      continue;
    }
    // They wait in a circle. One steps aside, to a height that no other wire has.
    const n = waiting.find((a) => followers.get(a)?.length) as number;
    const { from, to } = nets[n];
    let step = from;
    while (heights.some((y) => Math.abs(y - step) < APART)) step += to[0] > from ? 1 : -1;
    heights.push(step);
    trunks[n] = [
      { from, to: [step], track: -1 },
      { from: step, to, track: -1 },
    ];
    lay(trunks[n][0]);
    release(n);
  }
  return { trunks, tracks: laid.reduce((most, { track }) => Math.max(most, track + 1), 0) };
}
