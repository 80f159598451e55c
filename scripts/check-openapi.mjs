// Checks what the action sends, and what the tests' stand-in for GitHub answers, against GitHub's own description.
// Some replies have only the members that the action reads, so a reply's required members are not demanded.
// Usage: GITHUB_EXCHANGES=FILE npm test && node scripts/check-openapi.mjs api.github.com.deref.json FILE
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';

const [description, recorded] = process.argv.slice(2).map((path) => readFileSync(path, 'utf8'));
const exchanges = [...new Set(recorded.trim().split('\n'))].map((line) => JSON.parse(line));
const { paths } = JSON.parse(description);
const ajv = new Ajv({ strict: false, validateFormats: false, logger: false });

/** No member that the description lacks; and for a reply, none required. */
function adapt(schema, isReply) {
  const { properties, items, oneOf = schema.anyOf ?? schema.allOf, required, type, nullable, enum: values } = schema;
  if (oneOf) return { anyOf: oneOf.map((each) => adapt(each, isReply)) };
  const members =
    properties && Object.fromEntries(Object.entries(properties).map(([name, each]) => [name, adapt(each, isReply)]));
  return {
    type,
    nullable: type && nullable,
    enum: values,
    items: items && adapt(items, isReply),
    properties: members,
    additionalProperties: !members,
    required: isReply ? [] : required,
  };
}

const templates = Object.keys(paths).sort((left, right) => left.split('{').length - right.split('{').length);
const [operations, faults] = [new Set(), new Set()];
for (const { method, url, sent, status, body } of exchanges.filter((exchange) => !exchange.url.endsWith('/graphql'))) {
  const { pathname, searchParams } = new URL(url, 'http://github.test');
  const fits = (template) =>
    paths[template][method.toLowerCase()] &&
    new RegExp(`^${template.replace(/(?<=matching-refs\/)\{ref\}/, '.+').replace(/\{.+?\}/g, '[^/]+')}$`).test(
      pathname,
    );
  const template = templates.find(fits);
  const operation = paths[template]?.[method.toLowerCase()];
  const fault = (text) => faults.add(`${method} ${template ?? pathname}: ${text}`);
  const check = (content, value, isReply) => {
    const schema = content?.['application/json']?.schema;
    if (schema && !ajv.validate(adapt(schema, isReply), value))
      fault(`${isReply ? 'reply' : 'request'} ${ajv.errorsText()}`);
  };
  if (!operation) {
    fault('no such operation');
    continue;
  }
  operations.add(operation.operationId);
  for (const name of searchParams.keys())
    if (!operation.parameters.some((each) => each.name === name)) fault(`no parameter ${name}`);
  if (status < 400 && !operation.responses[status]) fault(`no status ${status}`);
  check(operation.requestBody?.content, sent, false);
  check(operation.responses[status]?.content, body, true);
}
console.log(
  [...faults, `${exchanges.length} exchanges, ${operations.size} operations, ${faults.size} faults`].join('\n'),
);
process.exitCode = faults.size > 0 ? 1 : 0;
