#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

const char* const unknown_courier = LCP_EXAMPLES "/own-simulator/courier.json";
const char* const courier_program = "python3 '" LCP_EXAMPLES "/own-simulator/courier.py'";

/// With its actions in another order than a learner gives them.
const char* const couriers_table =
    R"({"spec": "F delivered & G !lost", "world": {"type": "mdp", "initial": "depot", "states": {
  "depot": {"actions": {"road": {"cost": 2, "to": {"jam": 0.4, "bridge": 0.6}}, "ford": {"to": {"river": 0.25, "door": 0.75}}}},
  "jam": {"actions": {"wait": {"to": {"jam": 0.4, "bridge": 0.6}}}},
  "bridge": {"actions": {"cross": {"to": "door"}}},
  "door": {"labels": ["delivered"], "actions": {"rest": {"cost": 0, "to": "door"}}},
  "river": {"labels": ["lost"], "actions": {"rest": {"cost": 0, "to": "river"}}}}}})";

Output learn_courier(std::vector<std::string> options) {
  options.insert(options.begin(), {"learn", unknown_courier, "--json"});
  return lcp(options);
}

/// A shell script that sends these replies, one for each request.
std::string replying(const std::vector<std::string>& replies) {
  std::string script;
  for (const std::string& reply : replies) script += "read request; echo '" + reply + "'; ";
  return script;
}

}  // namespace

TEST_CASE("a simulator that only resets and steps is certified, and its policy is scored on a table") {
  const ScratchFolder folder;
  const Output result = learn_courier({"--simulator", courier_program, "--save-policy", folder.path("policy.json")});
  CHECK(mentions(result.out, "\"met\": true"));
  CHECK(mentions(result.out, "\"access\": \"episodes\""));
  const Output scored =
      lcp({"evaluate", folder.write("table.json", couriers_table), "--policy", folder.path("policy.json"), "--json"});
  CHECK(scored.number({"policy", "probability"}) == 1);
  CHECK(scored.number({"policy", "value"}) == near(3 + 2.0 / 3));
  CHECK(mentions(lcp({"solve", unknown_courier}).errors, "can only be learned"));
  CHECK(mentions(learn_courier({}).errors, "needs a simulator or a log"));
  CHECK(mentions(learn_courier({"--simulator", courier_program, "--access", "any-state"}).errors,
                 "only be learned in episodes"));
  CHECK(mentions(learn_courier({"--simulator", courier_program, "--known", "graph"}).errors, "graph is not known"));
  CHECK(mentions(learn_courier({"--simulator", courier_program, "--method", "paper"}).errors,
                 "cannot learn in episodes"));
  CHECK(mentions(learn_courier({"--simulator", courier_program, "--spec", "F deliverd"}).errors,
                 "Did you mean 'delivered'"));
}

TEST_CASE("rollouts in episodes measure the chance of being on track") {
  // The road is done in three steps unless it jams twice.
  const Output result = learn_courier({"--simulator", courier_program, "--horizon", "3"});
  CHECK(result.number({"policy", "success_within_horizon"}) == near(1 - 0.4 * 0.4, 0.05));
}

TEST_CASE("where a learned policy has no rule, it keeps its default action on a table that lists another first") {
  const ScratchFolder folder;
  learn_courier({"--simulator", courier_program, "--samples", "0", "--save-policy", folder.path("policy.json")});
  const Output scored =
      lcp({"evaluate", folder.write("table.json", couriers_table), "--policy", folder.path("policy.json"), "--json"});
  CHECK(scored.number({"policy", "probability"}) == near(0.75));
}

TEST_CASE("a described world is learned in episodes from a simulator that only names its states") {
  const ScratchFolder folder;
  const std::vector<std::string> words = {
      "learn",      folder.write("table.json", couriers_table), "--json", "--access", "episodes", "--known", "graph",
      "--simulator"};
  const auto from = [&](const std::string& program) {
    std::vector<std::string> all = words;
    all.insert(all.end(), {program, "--save-counts", folder.path("saved.json")});
    return lcp(all);
  };
  CHECK(mentions(from(courier_program).out, "\"met\": true"));
  CHECK(mentions(from(replying({R"({"state": "jam"})"})).errors, "does not begin in the state 'jam'"));
  CHECK(mentions(from(replying({R"({"state": "dpot"})"})).errors, "Did you mean 'depot'"));
}

TEST_CASE("a bad reply in an episode is reported, and the steps before it are saved") {
  const ScratchFolder folder;
  const std::string start = R"({"state": "s", "labels": [], "actions": {"go": 1}})";
  for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
           {"read request; exit 7", "ended with status 7"},
           {"sleep 100", "no answer in 2 s"},
           {replying({"Loading..."}), "replied 'Loading...'"},
           {replying({R"({"labels": [], "actions": {}})"}), "'state'"},
           {replying({R"({"state": "t", "labels": []})"}), "'actions'"},
           {replying({R"({"state": "t", "labels": [], "actions": {"go": -1}})"}), "actions.go"},
           {replying({R"({"state": "s", "labels": ["lost"], "actions": {"go": 1}})"}),
            "now has the labels {lost}, but had {}"},
           {replying({R"({"state": "s", "labels": [], "actions": {"go": 2}})"}), "now has the cost 2 for 'go'"},
           {replying({R"({"state": "s", "labels": [], "actions": {}})"}), "no longer has the action 'go'"}}) {
    const Output result =
        learn_courier({"--simulator", replying({start, start, start}) + bad.first, "--simulator-timeout",
                       timeout_for(bad.first), "--save-counts", folder.path("saved.json")});
    CAPTURE(result.errors);
    CHECK(result.status == 2);
    CHECK(mentions(result.errors, bad.second));
    CHECK(learn_courier({"--counts", folder.path("saved.json")}).number({"samples"}) == 2);
  }
}

TEST_CASE("counts from episodes are saved, resumed and merged, with all that they found out") {
  const ScratchFolder folder;
  const auto job = [&](const std::string& name, const std::string& seed, std::vector<std::string> more) {
    more.insert(more.begin(), {"--simulator", courier_program, "--seed", seed, "--save-counts", folder.path(name)});
    return learn_courier(more);
  };
  CHECK(job("left", "1", {"--samples", "20"}).number({"samples"}) == 20);
  CHECK(job("right", "2", {"--samples", "30"}).number({"samples"}) == 30);
  const std::string merged =
      folder.write("merged", lcp({"merge", folder.path("left"), folder.path("right"), folder.path("left")}).out);
  CHECK(learn_courier({"--counts", merged}).number({"samples"}) == 50);
  const Output resumed = job("all", "1", {"--counts", merged});
  const Output reopened = learn_courier({"--counts", folder.path("all")});
  CHECK(mentions(resumed.out, "\"met\": true"));
  CHECK(mentions(reopened.out, "\"met\": true"));
  CHECK(reopened.number({"samples"}) == resumed.number({"samples"}));

  learn_courier({"--simulator", replying({R"({"state": "depot", "labels": ["lost"], "actions": {}})"}), "--seed", "3",
                 "--save-counts", folder.path("other")});
  CHECK(mentions(lcp({"merge", merged, folder.path("other")}).errors, "The state 'depot' now has the labels"));
}

TEST_CASE("a log with labels and costs needs no scenario") {
  const ScratchFolder folder;
  const std::string head = "episode,state,labels,action,cost,next state,next labels,terminated\n";
  std::string rows = head;
  for (const Index episode : indices(400)) {
    const std::string number = std::to_string(episode);
    const auto add = [&](const char* step) { rows += number + step; };
    if (episode % 2 == 0) {
      add(",depot,,road,2,bridge,,false\n");
      add(",bridge,,cross,1,door,delivered,true\n");
    } else {
      add(episode % 8 == 1 ? ",depot,,ford,1,river,lost,true\n" : ",depot,,ford,1,door,delivered,true\n");
    }
  }
  const auto from = [&](const std::string& log) {
    return lcp({"learn", folder.write("steps.csv", log), "--spec", "F delivered", "--beta", "0.2"});
  };
  const Output result = from(rows);
  CHECK(mentions(result.out, "Learned from 600 steps"));
  CHECK(mentions(result.out, "Certified"));
  CHECK(mentions(result.out, "depot           road"));
  CHECK(mentions(result.errors, "just the actions that the log shows"));
  CHECK(learn_courier({"--log", folder.path("steps.csv")}).number({"samples"}) == 600);

  CHECK(mentions(from(rows + "400,depot,lost,road,2,bridge,,\n").errors,
                 "line 602, column 1: The state 'depot' now has the labels"));
  CHECK(mentions(from("Monday's rides\n\n" + rows).out, "Learned from 600 steps"));
  CHECK(mentions(from(rows + "400,depot,,Road,2,bridge,,\n").errors,
                 "'Road' and 'road' are taken to be different actions"));
  CHECK(mentions(from(rows + "400,depot,,road,x,bridge,,\n").errors, "The cost 'x'"));
  CHECK(mentions(from(rows + "399,door,delivered,on,1,depot,,\n").errors, "has terminated"));
  CHECK(mentions(from(rows + "7,depot,,road,2,bridge,,\n").errors, "goes on after another"));
  CHECK(mentions(from("state,action,next state,labels\na,go,b,\n").errors, "No row tells the labels of the state 'b'"));
  CHECK(mentions(from("state,action,next state,labels\na,go,a,\nb,go,b,\n").errors, "needs a column 'episode'"));
}

TEST_CASE("with the map but not its chances, one short log is certified, and one that breaks the rules is not") {
  const ScratchFolder folder;
  const std::string pacman = example_path("pacman");
  const auto from = [&](const std::string& log, const std::string& known) {
    return lcp({"learn", pacman, "--log", folder.write("steps.csv", log), "--known", known}).out;
  };
  const std::string log = lcp({"simulate", pacman, "--csv", "--runs", "100"}).out;
  CHECK(mentions(from(log, "rules"), "Certified"));
  CHECK(mentions(from(log, "beta"), "No beta is known"));

  const std::string lake = example_path("frozen-lake");
  const auto of_lake = [&](const std::string& rows) {
    return lcp({"learn", lake, "--known", "rules", "--log",
                folder.write("lake.csv", "state;action;next state;count\n" + rows)})
        .out;
  };
  CHECK(mentions(of_lake("[0, 0];right;[3, 3];1\n"), "contradict the graph"));
  CHECK(mentions(of_lake("[0, 1];down;[0, 0];3000\n[0, 1];down;[0, 2];30\n[0, 1];down;[1, 1];1500\n"),
                 "contradict the rules"));
}

}  // namespace lcp::testing
