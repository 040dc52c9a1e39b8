import type { Result } from '../report/results.js';
import { Context } from '../workflow/context.js';
import type { Options } from '../workflow/options.js';

/** Runs one command. */
export async function answer<Answer extends object>(
  options: Options,
  work: (context: Context) => Promise<Answer>,
  undecided?: Answer,
): Promise<Answer & Result> {
  const context = new Context(options);
  const found = await context.withinLimits(() => work(context), undecided);
  if (options.vcd) (await import('../workflow/explain/dump.js')).dumpTraces(found, context);
  return context.finish(found);
}
