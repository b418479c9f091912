import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { labelInTask } from "../../scenario/labels";
import { inspection } from "../../state/solving";
import { colors, editScenario, labels } from "../../state/store";
import { shortened } from "../../support/wording";
import { NumberField, Swatch } from "../../ui/controls";
import { conjoin, type Pattern, patterns } from "./patterns";
import { spec } from "./task-editor";

function Slots({ pattern, onDone }: { pattern: Pattern; onDone: () => void }): JSX.Element {
  const [chosen, setChosen] = useState<string[]>([]);
  const [steps, setSteps] = useState(10);
  const picked = chosen.filter((label) => labels.value.includes(label));
  const toggle = (label: string): void =>
    setChosen(
      picked.includes(label)
        ? picked.filter((other) => other !== label)
        : [...picked, label].slice(-pattern.mostLabels),
    );
  const formula = picked.length >= pattern.leastLabels ? pattern.write(picked.map(labelInTask), steps) : null;
  // Nothing can be joined to a PRISM property, but its reading says the same.
  const task = /=\s*\?/.test(spec.value) ? (inspection.value?.reading?.bracketed ?? spec.value) : spec.value;
  const use = (edited: string) => (): void => {
    editScenario({ spec: edited });
    onDone();
  };
  return (
    <div class="slots">
      <div class="row">
        <span>{pattern.prompt}:</span>
        {labels.value.map((label) => (
          <button
            key={label}
            type="button"
            class="chip"
            aria-pressed={picked.includes(label)}
            onClick={() => toggle(label)}
          >
            <Swatch color={colors.value.get(label)} />
            {picked.length > 1 && picked.includes(label) && `${picked.indexOf(label) + 1}. `}
            {shortened(label, 20)}
          </button>
        ))}
        {labels.value.length < pattern.leastLabels && (
          <span class="hint">Paint more labels first, with the Label tool.</span>
        )}
        {pattern.name === "Deadline" && (
          <NumberField name="Steps" value={steps} least={0} most={1000} whole onChange={setSteps} />
        )}
      </div>
      <div class="row">
        <code>{formula ?? "…"}</code>
        <span class="spacer" />
        <button type="button" disabled={!formula} onClick={use(formula ?? "")}>
          Replace the task
        </button>
        <button type="button" class="primary" disabled={!formula} onClick={use(conjoin(task, formula ?? ""))}>
          Add to the task
        </button>
      </div>
    </div>
  );
}

export function PatternBuilder({ onDone }: { onDone: () => void }): JSX.Element {
  const [open, setOpen] = useState<Pattern | undefined>(patterns[0]);
  return (
    <>
      <fieldset class="row patterns" aria-label="Patterns">
        {patterns.map((pattern) => (
          <button
            key={pattern.name}
            type="button"
            class="chip"
            aria-pressed={pattern === open}
            onClick={() => setOpen(pattern)}
          >
            {pattern.name}
          </button>
        ))}
      </fieldset>
      {open && <Slots key={open.name} pattern={open} onDone={onDone} />}
    </>
  );
}
