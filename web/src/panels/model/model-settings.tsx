import type { JSX } from "preact";
import * as ranges from "../../scenario/ranges";
import { own, type PrismWorld } from "../../scenario/schema";
import { inspection, solution } from "../../state/solving";
import { burstOf, editWorld } from "../../state/store";
import { isOfRewards } from "../../support/verdict";
import { NumberField } from "../../ui/controls";

/** The constants that the model leaves open, and which of its reward structures is the cost. */
export function ModelSettings({ model }: { model: PrismWorld }): JSX.Element {
  const outline = inspection.value?.model;
  const set = (name: string, value: number | boolean | undefined): void => {
    const entries = Object.entries({ ...model.constants, [name]: value }).flatMap(([key, given]) =>
      given === undefined ? [] : [[key, given] as const],
    );
    editWorld({ ...model, constants: Object.fromEntries(entries) }, burstOf(`constant ${name}`));
  };
  const leftOver = outline
    ? Object.keys(model.constants ?? {}).filter((name) => !outline.constants.some((open) => open.name === name))
    : [];
  const costs = new Set([...(outline?.costs ?? []), ...(model.cost ? [model.cost] : [])]);
  const property = solution.value?.report.property;
  const hasOwnCosts = property !== undefined && isOfRewards(property);
  return (
    <div class="row model-settings">
      {outline?.constants.map(({ name, type }) => {
        const value = own(model.constants, name);
        return type === "bool" ? (
          <label key={name}>
            {name}
            <select
              aria-label={name}
              value={String(value ?? "")}
              onChange={({ currentTarget }) => set(name, currentTarget.value === "true")}
            >
              <option value="" disabled>
                ?
              </option>
              <option>false</option>
              <option>true</option>
            </select>
          </label>
        ) : (
          <NumberField
            key={name}
            name={name}
            value={typeof value === "number" ? value : undefined}
            {...ranges.constant}
            whole={type === "int"}
            onChange={(number) => set(name, number)}
          />
        );
      })}
      {leftOver.map((name) => (
        <button key={name} type="button" class="chip" onClick={() => set(name, undefined)}>
          Forget the value of {name}
        </button>
      ))}
      {!hasOwnCosts && (
        <label>
          Cost
          <select
            aria-label="Cost"
            value={model.cost ?? ""}
            onChange={({ currentTarget }) => editWorld({ ...model, cost: currentTarget.value || undefined })}
          >
            <option value="">1 for each step</option>
            {[...costs].map((name) => (
              <option key={name} value={name}>
                rewards "{name}"
              </option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}
