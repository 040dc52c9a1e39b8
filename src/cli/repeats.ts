// An option that is given twice either takes both values or is refused.

import { Option, type Command } from 'commander';

/** An option whose parser gets each value, with what it returned for the one before. */
export class RepeatableOption<Value> extends Option {
  constructor(flags: string, description: string, parse: (value: string, earlier?: Value) => Value) {
    super(flags, description);
    this.argParser(parse);
  }
}

/** Commander would keep the last value, and drop the others in silence. */
export function refuseRepeats(command: Command): void {
  for (const option of command.options) {
    if (option instanceof RepeatableOption) continue;
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value?: string) => {
      first ??= value;
      if (value !== first)
        command.error(`error: option '${option.flags}' takes one value, but was given '${first}' and '${value}'`);
    });
  }
}
