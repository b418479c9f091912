#include "cli/command_table.hpp"

#include "cli/commands.hpp"
#include "explain/explanation.hpp"
#include "formats/exports.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

using Options = std::vector<Option>;

Options operator+(Options left, const Options& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

Options options_of_settings(bool for_learning) {
  Options options;
  for (const Setting& setting : settings()) {
    if ((setting.home == Setting::Home::learning) == for_learning)
      options.push_back({option_name(setting), setting.value_name, setting.help});
  }
  return options;
}

std::vector<Command> make_commands() {
  const Options help = {{"--help", "", "print this"}};
  const Options json = {{"--json", "", "print one JSON object"}};
  const Options automaton_limit = {{"--max-automaton-states", "N",
                                    "refuse an automaton with more states (" +
                                        format_count(static_cast<double>(Limits().automaton_states)) +
                                        "; of those that a world reaches, " +
                                        format_count(static_cast<double>(Limits().reached_automaton_states)) + ")"}};
  const Options file_limit = {
      {"--max-file-size", "MIB", "refuse a larger file (" + std::to_string(Limits().file_mebibytes) + ")"}};
  const Options limits = Options{{"--max-states", "N",
                                  "refuse a world or product with more states (" +
                                      format_count(static_cast<double>(Limits().states)) + ")"}} +
                         automaton_limit + file_limit;
  const Options constants = {
      {"--const", "A=1,B=2", "values for a PRISM model's undefined constants; may be repeated", true}};
  const Options placing = {
      {"--start", "ROW,COLUMN", "where the agent starts on a grid, from 0 at the top left; may be repeated", true},
      {"--label", "NAME=ROW,COLUMN", "put a label on a grid's cell; may be repeated", true},
      {"--cell", "METRES", "the side of a cell of a ROS map (its resolution)"}};
  const Options planning =
      options_of_settings(false) +
      Options{{"--automaton", "FILE", "the task as an automaton in HOA or a reward machine, in place of the file's"},
              {"--properties", "FILE", "a PRISM property file, whose constants and labels --spec may use"}} +
      constants + placing;
  const Options report =
      Options{{"--explain", "",
               "say why, even for a product of over " + format_count(most_states_explained_unasked) + " states"},
              {"--progress", "", "tell on standard error how far the work has got"}} +
      json;
  const Options saving = {{"--save-policy", "FILE", "save the policy as a JSON controller"}};
  const Options policy = {{"--policy", "FILE", "use this saved policy"}};
  const Options sources = {{"--simulator", "COMMAND", "draw from this program instead of the scenario's world"},
                           {"--simulator-timeout", "S", "the seconds that it may take for one reply (60)"},
                           {"--log", "FILE", "learn from a CSV of state, action, next state; may be repeated", true},
                           {"--action-order", "A,B,...", "the actions that a grid's log means by 0, 1, ..."},
                           {"--counts", "FILE", "go on from saved samples; may be repeated", true},
                           {"--save-counts", "FILE", "save all samples, also if interrupted"}};
  return {
      {"solve", "FILE", "plan from the known dynamics",
       "FILE is a scenario, a PRISM model, an explicit model, a map, or - for standard input.",
       planning + saving + Options{{"--trade-offs", "", "also list chance against cost, and cost against pace"}} +
           limits + report + help,
       solve_command},
      {"check", "MODEL PROPERTIES", "answer every property of a PRISM property file",
       "MODEL is as FILE for solve, and is built once. The exit status is 2 if any property is refused.",
       constants + placing + limits + json + help, check_command},
      {"learn", "FILE", "learn from a simulator or a log",
       "By default it samples until the policy is proved good enough. FILE is as for solve, or a log with labels.",
       planning + options_of_settings(true) + sources + saving + limits + report + help, learn_command},
      {"evaluate", "FILE", "score a saved policy, perhaps on a changed world",
       "The world must have the same variables and task as the policy's own.",
       policy + planning + limits + report + help, evaluate_command},
      {"simulate", "FILE", "print runs of the policy", "A run ends early if it violates the task.",
       Options{{"--runs", "N", "how many (1)"},
               {"--steps", "N", "the steps of each (30)"},
               {"--seed", "S", "of the first run (1)"},
               {"--csv", "", "print a log that 'lcp learn --log' reads"}} +
           policy + planning + limits + help,
       simulate_command},
      {"export", "FILE", "print the policy, its Markov chain, the automaton or the world",
       "json, csv, python and cpp are the policy; values is the optimum by state; chain is its Markov chain for PRISM; "
       "hoa and dot are the "
       "automaton;\nprism and drn are the world, for PRISM and Storm; scenario is FILE as a scenario, with the options "
       "given.",
       Options{{"--as", "FORMAT", join(export_names(), ", ") + ", scenario (json)"}} + policy + planning + limits +
           help,
       export_command},
      {"automaton", "LTL", "print the task's automaton as HOA",
       "It is a limit-deterministic Büchi automaton that is good for MDPs.",
       Options{{"--dot", "", "print it for Graphviz instead"}} + automaton_limit + json + help, automaton_command},
      {"merge", "FILE...", "join saved samples, and print the result", "Samples that are in several files count once.",
       file_limit + help, merge_command},
      {"experiment", "[NAME...]", "run the paper's experiments",
       "The names are pacman, mountain-car, safe-delivery, infinite-loop-1 and infinite-loop-2; all by default.",
       Options{
           {"--out", "FOLDER", "where the CSV and SVG files go (results)"},
           {"--seeds", "N", "seeds for each point (the paper's 20 or 40)"},
           {"--learning-rate", "X", "of the baselines (the paper's 0.95, or 0.9 for the mountain car)"},
           {"--access", "NAME", "any-state (the default), or episodes: the certified method must walk as LCRL does"},
           {"--threads", "N", "how many run at once (all cores)"}} +
           help,
       experiment_command},
  };
}

}  // namespace

const std::vector<Command>& commands() {
  static const std::vector<Command> all = make_commands();
  return all;
}

std::string help_text() {
  std::string text =
      "Finds the policy that satisfies an LTL task with the highest probability, and then the least cost.\n\n";
  for (const Command& command : commands())
    text += padded("  lcp " + command.name + " " + command.subjects, 30) + command.summary + "\n";
  return text +
         "\n'lcp COMMAND --help' lists the options.\nExit status: 0 for an answer, 2 for bad input, 3 for input past a "
         "limit.\n";
}

std::string help_text(const Command& command) {
  std::string text = "lcp " + command.name + " " + command.subjects + " [OPTIONS]: " + command.summary + "\n\n" +
                     command.details + "\n\nOptions, with their defaults:\n";
  for (const Option& option : command.options)
    text += padded("  " + option.name + " " + option.value_name, 28) + option.help + "\n";
  return text;
}

}  // namespace lcp
