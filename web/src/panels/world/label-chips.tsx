import { Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { withoutLabel } from "../../scenario/labels";
import { withTileDefined } from "../../scenario/tile-set";
import { burstOf, colors, editScenario, editWorld, grid, labels, scenario } from "../../state/store";
import { shortened } from "../../support/wording";
import { IconButton, Swatch } from "../../ui/controls";
import { brushLabel, chooseLabel } from "./tools";

export function LabelChips(): JSX.Element {
  const [name, setName] = useState("");
  const chosen = brushLabel.value;
  const isDeclared = labels.value.includes(chosen);
  const add = (): void => {
    const label = name.trim();
    if (!label || !grid.value) return;
    if (!labels.value.includes(label)) editWorld(withTileDefined(grid.value.world, { labels: [label] }));
    chooseLabel(label);
    setName("");
  };
  const recolor = (color: string): void =>
    editScenario({ colors: { ...scenario.value.colors, [chosen]: color } }, burstOf("color"));
  return (
    <>
      {[...new Set([...labels.value, chosen])].map((label) => (
        <button
          key={label}
          type="button"
          class="chip"
          aria-pressed={label === chosen}
          onClick={() => chooseLabel(label)}
        >
          <Swatch color={colors.value.get(label)} />
          {shortened(label, 20)}
        </button>
      ))}
      <input
        type="text"
        class="new-label"
        aria-label="New label"
        placeholder="+ new label"
        value={name}
        onInput={({ currentTarget }) => setName(currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && add()}
        onBlur={add}
      />
      {isDeclared && (
        <>
          <input
            type="color"
            aria-label={`Colour of ${chosen}`}
            title={`Colour of ${chosen}`}
            value={colors.value.get(chosen)}
            onInput={({ currentTarget }) => recolor(currentTarget.value)}
          />
          <IconButton
            icon={Trash2}
            name={`Delete the label ${chosen}`}
            onClick={() => grid.value && editWorld(withoutLabel(grid.value.world, chosen))}
          />
        </>
      )}
    </>
  );
}
