import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { failureIn } from "../../state/solving";
import { burstOf, editScenario, scenario } from "../../state/store";
import { type Source, SourceEditor } from "../../ui/source-editor";

const source: Source = {
  name: "Automaton",
  text: computed(() => scenario.value.automaton ?? ""),
  problem: failureIn("automaton"),
  onEdit: (automaton) => editScenario({ automaton }, burstOf("automaton")),
  keyword: /^([\w-]+:|--[A-Z]+--|(Inf|Fin)\b)/,
  comment: /^(\/\*.*?\*\/|#.*)/,
};

export function AutomatonEditor(): JSX.Element {
  return <SourceEditor source={source} />;
}
