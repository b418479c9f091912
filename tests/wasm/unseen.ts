const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

/**
 * What the JSON Schema allows but `whole`, which must fit it, never shows: a type, a word, an optional key, or that key's
 * absence. The uses of a named type count together.
 */
export function unseenIn(whole, schema) {
  const resolve = (rule) => (rule.$ref ? schema.definitions[rule.$ref.split("/").at(-1)] : rule);
  const valuesByRule = new Map();

  function collect(declared, value) {
    const rule = resolve(declared);
    if (rule.type && ![rule.type].flat().includes(typeOf(value))) return;
    if (!valuesByRule.has(rule)) valuesByRule.set(rule, []);
    valuesByRule.get(rule).push(value);
    for (const option of rule.anyOf ?? []) collect(option, value);
    if (value === null || typeof value !== "object" || rule.anyOf) return;
    for (const [key, part] of Object.entries(value)) {
      const inner = rule.properties?.[key] ?? rule.items?.[key] ?? rule.items ?? rule.additionalProperties;
      if (inner) collect(inner, part);
    }
  }

  function* unseen(rule, name) {
    const values = valuesByRule.get(resolve(rule)) ?? [];
    if (values.length === 0) return yield `${name} is never there`;
    if (rule.$ref) return;
    for (const type of [rule.type ?? []].flat())
      if (!values.some((value) => typeOf(value) === type)) yield `${name} is never ${type}`;
    for (const word of rule.enum ?? []) if (!values.includes(word)) yield `${name} is never ${word}`;
    for (const option of rule.anyOf ?? []) yield* unseen(option, `${name} as ${resolve(option).type}`);
    for (const item of [rule.items ?? []].flat()) yield* unseen(item, `${name}[]`);
    if (rule.additionalProperties) yield* unseen(rule.additionalProperties, `${name}.*`);
    for (const [key, part] of Object.entries(rule.properties ?? {})) {
      const isEverMissing = values.some((value) => value?.[key] === undefined);
      if (!rule.required?.includes(key) && !isEverMissing) yield `${name}.${key} is never missing`;
      yield* unseen(part, `${name}.${key}`);
    }
  }

  collect(schema, whole);
  return Object.entries(schema.definitions).flatMap(([name, rule]) => [...unseen(rule, name)]);
}
