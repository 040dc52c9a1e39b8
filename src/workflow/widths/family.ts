// A Verilog design with one parameter left open, and its members by either reader.

import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Primitives } from '../../hardware/primitive.js';
import { lowerAssertions } from '../../read/assertions/lower.js';
import { withCellsPrepared } from '../../read/cells/rewrite.js';
import { memberAt, type Member, type ParameterizedDesign } from '../../read/elaborator/design.js';
import { nameOf, placeOf } from '../../read/verilog/tokens.js';
import type { Context } from '../context.js';
import { checkedNetlist, type VerilogSource } from '../input/design.js';
import { openParameter } from '../input/parameters.js';
import { readUnits } from '../input/units.js';

export type Reader = 'own' | 'yosys';

export class VerilogFamily {
  readonly design: ParameterizedDesign;
  readonly name: string;
  readonly place: Place;
  private readonly members = new Map<number, Member | InputError>();
  private readonly byYosys = new Map<number, Promise<Netlist>>();

  constructor(
    private readonly source: VerilogSource,
    readonly parameter: string,
    private readonly context: Context,
  ) {
    const { input, top: topName, isSynthesized } = source;
    const { units: written, top, parameters, settings } = readUnits(input, topName, isSynthesized, context);
    openParameter(top, parameter, parameters);
    const primitives: Primitives = new Map();
    const units = withCellsPrepared(written, top, new Set(), primitives, context.budget);
    lowerAssertions(units.treeOf([top]), primitives, settings);
    this.design = { units, top, parameter, parameters, primitives, isSynthesized };
    [this.name, this.place] = [nameOf(top.heading), placeOf(top.heading)];
  }

  /** What our own reader makes of it, or why it cannot. */
  elaborated(width: number): Member | InputError {
    return memoized(this.members, width, () => {
      const { options, budget } = this.context;
      if (options.blackBoxes?.length) return new InputError('a black box is not supported for all widths', this.place);
      try {
        return this.context.reading(this.place.source, () => memberAt(this.design, width, budget));
      } catch (error) {
        if (error instanceof InputError) return error;
        throw error;
      }
    });
  }

  /** The caller may change it. What our own reader cannot read is left to Yosys. */
  async member(width: number, reader: Reader): Promise<Netlist> {
    const own = reader === 'own' ? this.elaborated(width) : undefined;
    try {
      if (own && !(own instanceof InputError)) {
        const netlist = checkedNetlist(new Map(), own.model().copy(), this.context);
        for (const warning of own.warnings) this.context.warnings.add(warning);
        return netlist;
      }
      if (own && this.context.options.oneReader) throw own;
      const netlist = await memoized(this.byYosys, width, () => this.readByYosys(width));
      return { ...netlist, flat: netlist.flat.copy() };
    } catch (error) {
      const prefix = `with \`${this.parameter}\` = ${width}, `;
      if (error instanceof InputError && !error.message.startsWith(prefix)) error.message = prefix + error.message;
      throw error;
    }
  }

  private async readByYosys(width: number): Promise<Netlist> {
    const { readVerilog } = await import('../input/verilog.js');
    const { models, root } = await readVerilog(this.source, this.context, { parameter: this.parameter, width });
    return checkedNetlist(models, models.get(root)!, this.context);
  }
}
