import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { specimens } from "./specimens";

export const schema = JSON.parse(readFileSync(`${import.meta.dirname}/../../docs/scenario.schema.json`, "utf8"));
export const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

/** The part of the schema that describes `value`, where `rule` refers to another or offers several. */
function ruleFor(rule, value) {
  if (rule.$ref) return ruleFor(schema.definitions[rule.$ref.split("/").at(-1)], value);
  if (!rule.oneOf) return rule;
  return rule.oneOf
    .map((option) => ruleFor(option, value))
    .find(({ type, properties }) => type === typeof value && properties?.type.const === value.type);
}

function* placesIn(scenario, value, declared, keys, name) {
  const rule = ruleFor(declared, value);
  yield { scenario, keys, name, rule, value };
  if (typeof value !== "object") return;
  for (const [key, part] of Object.entries(value)) {
    const named = rule.properties?.[key];
    const inner = named ?? rule.items?.[key] ?? rule.items ?? rule.additionalProperties;
    if (inner) yield* placesIn(scenario, part, inner, [...keys, key], `${name && `${name}.`}${named ? key : "*"}`);
  }
}

/** Every value in every specimen, with its rule. Its `name` is like "world.tiles.*.cost". */
export const places = Object.values(specimens).flatMap((scenario) => [...placesIn(scenario, scenario, schema, [], "")]);

/** The place's scenario with `value` there. `undefined` takes the key out. */
export function withValue({ scenario, keys }, value) {
  const replace = (part, [key, ...deeper]) =>
    key === undefined
      ? value
      : Object.assign(Array.isArray(part) ? [] : {}, part, { [key]: replace(part[key], deeper) });
  return JSON.parse(JSON.stringify(replace(scenario, keys)));
}
