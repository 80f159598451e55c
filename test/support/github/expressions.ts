import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

/** GitHub's own evaluator. `failed` is the job's state, for the status functions. */
export function evaluate(expression: string, contexts, failed = false) {
  const answers = { always: true, cancelled: false, success: !failed, failure: failed };
  const functions = Object.entries(answers).map(([name, answer]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(answer),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  const context = JSON.parse(JSON.stringify(contexts), data.reviver);
  const result = new Evaluator(tree, context, new Map(functions.map((each) => [each.name, each]))).evaluate();
  return result.coerceString();
}

export const expand = (text, contexts) =>
  String(text).replace(/\$\{\{(.*?)\}\}/gs, (_, expression) => evaluate(expression, contexts));

export const expandAll = (members = {}, contexts) =>
  Object.fromEntries(Object.entries(members).map(([name, text]) => [name, expand(text, contexts)]));

/** An `if`, which implies `success()` unless it names a status function. */
export function holds(condition = 'true', contexts, failed: boolean) {
  const written = String(condition).replace(/^\$\{\{|\}\}$/g, '');
  const whole = /\b(always|cancelled|success|failure)\(/.test(written) ? written : `success() && (${written})`;
  return evaluate(`!!(${whole})`, contexts, failed) === 'true';
}
