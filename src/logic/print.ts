import { InternalError } from '../base/errors.js';
import { spellOutEndless, spellOutResidue, spellOutStepwise } from './words/spell-out.js';
import type { Formula, Predicate, Program, Term, Variable } from './syntax.js';

const KEYWORDS = `all0 all1 all2 allpos assert const const_tree defaultwhere1 defaultwhere2 empty ex0 ex1 ex2 execute export
  false guide import in in_state_space include inter lastpos let0 let1 let2 macro max min notin pconst pred prefix
  restrict root sometype sub succ tree tree_root true type union universe var0 var1 var2 variant verify where ws1s ws2s`;

const OPERATORS = {
  and: '&',
  or: '|',
  implies: '=>',
  iff: '<=>',
  less: '<',
  atMost: '<=',
  equal: '=',
  subset: 'sub',
  sameSet: '=',
  union: 'union',
  inter: 'inter',
  without: '\\',
};

const LOOSE = new Set(['and', 'or', 'implies', 'iff', 'exists', 'forall', 'let', 'stepwise', 'endless', 'residue']);
const WIDTH = 110;

/** Breaks a line at spaces, and indents what is carried over. */
function wrapped(line: string): string {
  const indent = /^ */.exec(line)![0];
  return line.length <= WIDTH ? line : line.replace(/(\S.{70,}?[,&|]) (?=.{12})/g, `$1\n${indent}    `);
}

function comment(text: string): string[] {
  const safe = text.replace(/[^ -~]/g, '?');
  return safe.match(/\S.{0,99}(?=\s|$)|\S{100}/g)?.map((line) => `# ${line}`) ?? [];
}

function conjunctsOf(formula: Formula): Formula[] {
  if (formula.kind === 'stepwise' && formula.locals.length === 0) return conjunctsOf(spellOutStepwise(formula));
  return formula.kind === 'and' ? formula.operands.flatMap(conjunctsOf) : [formula];
}

class Printer {
  readonly lines: string[] = [];
  private readonly reserved = new Set(KEYWORDS.split(/\s+/));
  private readonly predicates = new Map<Predicate, string>();
  /** Every name that a variable has had, so that no predicate is hidden by one. */
  private readonly used = new Set<string>();
  private names = new Map<Variable, string>();
  private inScope = new Set<string>();
  private suffixes = new Map<string, number>();

  constructor(private readonly isOverTrees: boolean) {}

  declare(variable: Variable): void {
    const name = this.spelling(variable.name, this.inScope);
    this.names.set(variable, name);
    this.inScope.add(name);
    this.used.add(name);
  }

  binder(variable: Variable): string {
    const name = this.names.get(variable)!;
    return variable.restriction ? `${name} where ${this.operand(variable.restriction)}` : name;
  }

  /** A conjunction one conjunct a line, with the quantifiers and premises that lead to it on lines before. */
  block(formula: Formula, indent: string): string {
    switch (formula.kind) {
      case 'stepwise':
        return this.block(spellOutStepwise(formula), indent);
      case 'endless':
        return this.block(spellOutEndless(formula), indent);
      case 'exists':
        return this.scoped(
          formula.variables,
          () => `${indent}${this.quantifiers(formula)}\n${this.block(formula.body, `${indent}  `)}`,
        );
      case 'and':
        if (conjunctsOf(formula).length === 0) break;
        return conjunctsOf(formula)
          .map((operand) => indent + this.operand(operand))
          .join(' &\n');
      case 'implies':
      case 'iff':
        return `${indent}${this.operand(formula.left)} ${OPERATORS[formula.kind]}\n${indent}  ${this.operand(formula.right)}`;
    }
    return indent + this.term(formula);
  }

  define(predicate: Predicate): string {
    if (!this.predicates.has(predicate)) {
      const name = this.spelling(predicate.name, this.used);
      this.predicates.set(predicate, name);
      this.reserved.add(name);
      const outer = [this.names, this.inScope, this.suffixes] as const;
      if (predicate.closed) [this.names, this.inScope, this.suffixes] = [new Map(), new Set(), new Map()];
      const text = this.scoped(predicate.parameters, () => {
        const parameters = predicate.parameters.map((parameter, index, all) =>
          all[index - 1]?.order === parameter.order
            ? this.binder(parameter)
            : `var${parameter.order} ${this.binder(parameter)}`,
        );
        return `${predicate.macro ? 'macro' : 'pred'} ${name}(${parameters.join(', ')}) =\n${this.block(predicate.body, '  ')};`;
      });
      [this.names, this.inScope, this.suffixes] = outer;
      this.lines.push('', text);
    }
    return this.predicates.get(predicate)!;
  }

  /** A name that MONA can read, and that is not taken. */
  private spelling(wanted: string, taken: ReadonlySet<string>): string {
    const stem = wanted
      .replace(/[\]>*]+$/, '')
      .replace(/[^\w$']+/g, '_')
      .replace(/^(?=\d|$)/, '_');
    let name = stem;
    let suffix = this.suffixes.get(stem) ?? 1;
    while (taken.has(name) || this.reserved.has(name)) name = `${stem}_${++suffix}`;
    if (suffix > 8) this.suffixes.set(stem, suffix);
    return name;
  }

  private scoped(variables: readonly Variable[], body: () => string): string {
    // A variable that is already in scope keeps its name, and hides only itself.
    const fresh = variables.filter((variable) => !this.names.has(variable));
    for (const variable of fresh) this.declare(variable);
    const text = body();
    for (const variable of fresh) {
      this.inScope.delete(this.names.get(variable)!);
      this.names.delete(variable);
    }
    return text;
  }

  private quantifiers({ kind, variables }: { kind: string; variables: readonly Variable[] }): string {
    const binders = variables.map((variable, index) => {
      const opens = variables[index - 1]?.order !== variable.order;
      const closes = variables[index + 1]?.order !== variable.order;
      return `${opens ? `${kind === 'exists' ? 'ex' : 'all'}${variable.order} ` : ''}${this.binder(variable)}${closes ? ':' : ','}`;
    });
    return binders.join(' ');
  }

  private operand(term: Term): string {
    return LOOSE.has(term.kind) ? `(${this.term(term)})` : this.term(term);
  }

  private factor(term: Term): string {
    const tight = ['variable', 'number', 'set', 'constant', 'call'].includes(term.kind);
    return tight ? this.term(term) : `(${this.term(term)})`;
  }

  private term(term: Term): string {
    switch (term.kind) {
      case 'variable':
        return this.names.get(term)!;
      case 'constant':
      case 'number':
        return String(term.value);
      case 'stepwise':
        return this.term(spellOutStepwise(term));
      case 'endless':
        return this.term(spellOutEndless(term));
      case 'residue':
        return this.term(spellOutResidue(term));
      case 'call':
        return `${this.define(term.predicate)}(${term.arguments.map((argument) => this.operand(argument)).join(', ')})`;
      case 'not':
        if (term.operand.kind !== 'member') return `~${this.factor(term.operand)}`;
        return `${this.term(term.operand.position)} notin ${this.term(term.operand.set)}`;
      case 'restrict':
      case 'prefix':
        return `${term.kind}(${this.term(term.operand)})`;
      case 'and':
      case 'or':
        return (
          (term.kind === 'and' ? conjunctsOf(term) : term.operands)
            .map((operand) => this.operand(operand))
            .join(` ${OPERATORS[term.kind]} `) || String(term.kind === 'and')
        );
      case 'implies':
      case 'iff':
      case 'less':
      case 'atMost':
      case 'equal':
      case 'subset':
      case 'sameSet':
        // Tree mode has no term for the empty set.
        if (this.isOverTrees && term.right.kind === 'set' && term.right.elements.length === 0)
          return `empty(${this.term(term.left)})`;
        return `${this.operand(term.left)} ${OPERATORS[term.kind]} ${this.operand(term.right)}`;
      case 'union':
      case 'inter':
      case 'without':
        return `${this.factor(term.left)} ${OPERATORS[term.kind]} ${this.factor(term.right)}`;
      case 'member':
        return `${this.term(term.position)} in ${this.term(term.set)}`;
      case 'exists':
      case 'forall':
        return this.scoped(term.variables, () => `${this.quantifiers(term)} ${this.term(term.body)}`);
      case 'let': {
        const values = term.values.map((value) => this.factor(value));
        return this.scoped(term.variables, () => {
          const bindings = term.variables.map((variable, index) => `${this.names.get(variable)} = ${values[index]}`);
          return `let${term.variables[0].order} ${bindings.join(', ')} in ${this.operand(term.body)}`;
        });
      }
      case 'import':
        return `import("${term.file}"${term.names.map((name, index) => `, ${name}->${this.term(term.arguments[index])}`).join('')})`;
      case 'export':
        return this.operand(term.operand);
      case 'plus':
      case 'shift': {
        const sum = `${this.factor(term.kind === 'plus' ? term.base : term.set)} ${term.amount < 0 ? '-' : '+'} ${Math.abs(term.amount)}`;
        return term.kind === 'plus' && term.modulus ? `${sum} % ${this.factor(term.modulus)}` : sum;
      }
      case 'min':
      case 'max':
        return `${term.kind} ${this.factor(term.set)}`;
      case 'root':
        return term.universe && !term.universe.startsWith('<') ? `root(${term.universe})` : 'root';
      case 'child':
        return `${this.factor(term.base)}.${term.path}`;
      case 'children':
        return `${this.factor(term.set)}.${term.path}`;
      case 'parent':
        return `${this.factor(term.base)}^`;
      case 'parents':
        return `${this.factor(term.set)}^`;
      case 'treeRoot':
      case 'typed':
      case 'within':
        throw new InternalError('a formula about a guide cannot be printed');
      case 'set':
        return `{${term.elements.map(({ from, to }) => this.term(from) + (to ? `, ..., ${this.term(to)}` : '')).join(', ')}}`;
    }
  }
}

/** A program in MONA's language. Predicates are defined before their first use. */
export function print({ variables, formula, isOverTrees = false }: Program, heading = ''): string {
  const printer = new Printer(isOverTrees);
  const { lines } = printer;
  lines.push(...comment(heading), isOverTrees ? 'ws2s;' : 'ws1s;');
  for (const variable of variables) printer.declare(variable);
  let group: string[] = [];
  variables.forEach((variable, index) => {
    group.push(printer.binder(variable));
    if (variables[index + 1]?.order === variable.order && !variables[index + 1].restriction) return;
    lines.push(`var${variable.order} ${group.join(', ')};`);
    group = [];
  });
  const main = printer.block(formula, '');
  lines.push('', `${main};`, '');
  return lines
    .flatMap((text) => text.split('\n'))
    .map((line) => (line.startsWith('#') ? line : wrapped(line)))
    .join('\n');
}
