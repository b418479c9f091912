import type { JSX } from "preact";
import { accessKinds, knowledgeKinds } from "../../core/protocol";
import * as defaults from "../../scenario/defaults";
import { canPlan, scenario, world } from "../../state/store";
import { Select, Toggle } from "../../ui/controls";
import { setLearning } from "./settings";

// What the learner may do, what it is told, and what it must prove.

const accessChoices = {
  "any-state": { name: "in any state", hint: "It may try any action in any state." },
  episodes: { name: "in episodes", hint: "It may only reset to the start, and step from where it stands." },
};

const knowledgeChoices = {
  beta: { name: "β", hint: "How rare a transition can be, and no more." },
  graph: { name: "the graph", hint: "Where each action can lead, but not how likely that is." },
  rules: { name: "the rules", hint: "Also which moves of a grid are alike, so that they share their samples." },
};

/** A choice that the method cannot take is offered only while a file has it, so that it can be mended. */
export function Premises(): JSX.Element {
  const { method, access, known, epsilon_value: epsilonValue } = scenario.value.learning ?? {};
  const isCertified = (method ?? defaults.method) === "certified";
  const isDiscovered = world.value.type === "simulator";
  const isChanceAlone = epsilonValue === "none";
  return (
    <>
      {(method !== "paper" || access === "episodes") && (
        <Select
          name="Samples"
          choices={accessKinds.map((value) => ({ value, ...accessChoices[value] }))}
          value={access ?? (isDiscovered ? "episodes" : defaults.access)}
          onChange={(value) => setLearning({ access: value })}
        />
      )}
      {((isCertified && canPlan.value) || (known ?? defaults.known) !== defaults.known) && (
        <Select
          name="It is told"
          choices={knowledgeKinds.map((value) => ({ value, ...knowledgeChoices[value] }))}
          value={known ?? defaults.known}
          onChange={(value) => setLearning({ known: value })}
        />
      )}
      {(isCertified || (method === "paper" && isChanceAlone)) && (
        <Toggle
          name="Chance alone"
          hint="Certify the chance of success, and nothing about the cost."
          isOn={isChanceAlone}
          onChange={(isOn) => setLearning({ epsilon_value: isOn ? "none" : undefined })}
        />
      )}
    </>
  );
}
