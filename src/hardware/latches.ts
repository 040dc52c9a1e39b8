import { memoized } from '../base/collections.js';
import type { Place } from '../base/source.js';
import { HIGH, LOW, X, type Net } from './gates.js';
import type { Hardware } from './hardware.js';

/** A variable that some path through a combinational block leaves as it was is a latch. `inner` gives the values of the block's own wires. */
export function driveOrLatch(
  hardware: Hardware,
  wire: Net,
  value: Net,
  place: Place,
  inner?: ReadonlyMap<Net, Net>,
): void {
  const { gates } = hardware;
  const known = new Map<Net, { enable: Net; data: Net }>();
  const split = (net: Net): { enable: Net; data: Net } =>
    memoized(known, net, () => {
      if (net === wire) return { enable: LOW, data: X };
      if (inner?.has(net)) return split(inner.get(net)!);
      if (gates.kindOf(net) !== 'mux' || net & 1) return { enable: HIGH, data: net };
      const [select, ...branches] = gates.operandsOf(net >> 1);
      const [then, otherwise] = branches.map(split);
      if (then.enable === HIGH && otherwise.enable === HIGH) return { enable: HIGH, data: net };
      const [one, other] = [then.enable === LOW ? otherwise : then, otherwise.enable === LOW ? then : otherwise];
      return {
        enable: gates.mux(select, then.enable, otherwise.enable),
        data: gates.mux(select, one.data, other.data),
      };
    });
  const { enable, data } = split(value);
  if (enable === HIGH) hardware.drive(wire, value, place);
  else if (enable !== LOW) hardware.latch(wire, enable, data, place);
}
