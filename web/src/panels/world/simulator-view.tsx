import { FileJson } from "lucide-preact";
import type { JSX } from "preact";
import { saveFile } from "../../share/files";
import { IconButton } from "../../ui/controls";
import { Scroller } from "../../ui/panel";

export function SimulatorView(): JSX.Element {
  return (
    <Scroller>
      <div class="stack simulator-world" data-testid="simulator-world">
        <h3>This world is a simulator of yours</h3>
        <p>
          Nothing is known of it beforehand: the learner finds its states, actions and labels by resetting and stepping
          your program. A page cannot start a program, so learn it on the command line:
        </p>
        <code>lcp learn scenario.json --simulator "python3 my_simulator.py"</code>
        <p>
          Here you can write and check the task, set the learning options and share the link. The saved file has all of
          it.
        </p>
        <div class="row">
          <IconButton icon={FileJson} name="Save the scenario" named onClick={saveFile} />
        </div>
      </div>
    </Scroller>
  );
}
