/** Follows an argument back to the variables, locals and module arguments that a person writes. */
import { member, type Json } from '../../base/json.js';
import { tokenise, withoutKeys } from '../plan/address.js';
import type { Change } from '../plan/change.js';
import type { ConfigModule } from '../plan/configuration/configuration.js';
import { expressionAt, traversals } from '../plan/configuration/expression.js';
import type { Plan } from '../plan/plan.js';
import { canonicalText } from '../plan/values/comparison.js';
import type { Step } from '../plan/values/path.js';
import { Value } from '../plan/values/value.js';
import { sourceOfResource } from '../source/locate.js';
import { sourceOfModule, type Source } from '../source/source.js';

export interface Argument {
  /** The call's address, without keys. */
  call: string;
  name: string;
}

export interface Input {
  /** `var.cidr`, `local.cidr` or `module.network.cidr`. */
  name: string;
  /** Undefined where the plan does not show it. */
  value: Json | undefined;
  /** The outermost argument of a module call that it passes through on its way to the resource. */
  argument: Argument | undefined;
}

const textsIn = (value: Value): string[] =>
  value.kind === 'scalar' ? [canonicalText(value).replace(/^"|"$/g, '')] : value.children().flatMap(textsIn);

export class Inputs {
  constructor(
    private readonly plan: Plan,
    private readonly source: Source,
  ) {}

  /** An entry is empty while it is being worked out, which ends a cycle. */
  private readonly found = new Map<string, Input[]>();

  private behind(module: ConfigModule, written: string[], block?: Json): Input[] {
    const names = written.flatMap((each) =>
      each.startsWith('each.') ? traversals(member(block, 'for_each_expression')) : [each],
    );
    const inputs = names.flatMap((each) => {
      const [kind = '', name = ''] = (tokenise(each) ?? []).map((segment) => segment.name);
      if (kind !== 'var' && kind !== 'local') return [];
      const { found } = this;
      const key = `${module.address} ${kind}.${name}`;
      if (!found.has(key)) {
        found.set(key, []);
        found.set(key, kind === 'var' ? this.ofVariable(module, name) : this.ofLocal(module, `local.${name}`));
      }
      return found.get(key) ?? [];
    });
    return [...new Map(inputs.map((input) => [input.name, input])).values()];
  }

  private ofLocal(module: ConfigModule, name: string): Input[] {
    const local = sourceOfModule(this.source, module.address)?.blocks.get(name);
    const inner = this.behind(module, local?.traversals ?? []);
    return inner.length > 0 || module.parent ? inner : [{ name, value: local?.literal, argument: undefined }];
  }

  private ofVariable({ parent, address, call }: ConfigModule, name: string): Input[] {
    if (!parent)
      return [{ name: `var.${name}`, value: member(member(this.plan.variables, name), 'value'), argument: undefined }];
    const expression = member(call.expressions, name);
    if (expression === undefined) return [];
    const argument = { call: address, name };
    const outer = this.behind(parent, traversals(expression), call);
    if (outer.length > 0) return outer.map((input) => ({ ...input, argument: input.argument ?? argument }));
    const value = member(expression, 'constant_value');
    // What comes from another resource is that resource's doing.
    return value === undefined && traversals(expression).length > 0
      ? []
      : [{ name: `${address}.${name}`, value, argument }];
  }

  /**
   * A plan does not show what an input was before. It is `edited` if its value is in the attribute now and was not
   * then, or if the attribute is nothing but this input. The `possible` ones are all that are not ruled out.
   */
  of(change: Change, path: Step[]): { edited: Input | undefined; possible: Input[] } {
    const { configuration } = this.plan;
    const module = configuration.modules.get(withoutKeys(change.module));
    const block = configuration.blockOf(change);
    const inputs = module ? this.behind(module, traversals(expressionAt(block?.expressions, path)), block) : [];
    const [before = '', after = ''] = [change.before, change.after].map((side) => canonicalText(side.at(path)));
    const textsOf = ({ value }: Input): string[] => textsIn(new Value(value)).filter((text) => text !== '');

    const isNew = (input: Input): boolean =>
      textsOf(input).some((text) => after.includes(text) && !before.includes(text));
    const stays = (input: Input): boolean =>
      textsOf(input).some((text) => after.includes(text) && before.includes(text));
    const edited = inputs.filter(isNew);
    const possible = edited.length > 0 ? edited : inputs.filter((input) => !stays(input));
    const written = sourceOfResource(this.source, change)?.arguments;
    const isPlainCopy = inputs.length === 1 && written?.get(String(path[0]))?.isReference === true;
    return { edited: edited.length === 1 || isPlainCopy ? possible[0] : undefined, possible };
  }
}
