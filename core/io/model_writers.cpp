#include "io/model_writers.hpp"

#include <array>
#include <map>
#include <set>

#include "plan/fates.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Ranges keep it short, and halving keeps it shallow for parsers that recurse.
std::string state_set(std::span<const IndexRange> ranges) {
  if (ranges.empty()) return "false";
  if (ranges.size() > 1)
    return "(" + state_set(ranges.first(ranges.size() / 2)) + " | " + state_set(ranges.subspan(ranges.size() / 2)) +
           ")";
  return ranges[0].size() == 1 ? "s=" + std::to_string(ranges[0].first)
                               : "s>=" + std::to_string(ranges[0].first) + " & s<" + std::to_string(ranges[0].last);
}

template <class Holds>
std::string label_line(const std::string& name, Index state_count, Holds holds) {
  std::vector<IndexRange> ranges;
  for (const Index state : indices(state_count)) {
    if (!holds(state)) continue;
    if (ranges.empty() || ranges.back().last != state) ranges.push_back({state, state});
    ++ranges.back().last;
  }
  return "label \"" + name + "\" = " + state_set(ranges) + ";\n";
}

std::string updates(const std::map<Index, double>& outcomes) {
  std::vector<std::string> parts;
  parts.reserve(outcomes.size());
  for (const auto& [target, probability] : outcomes)
    parts.push_back(format_number(probability, 17) + ":(s'=" + std::to_string(target) + ")");
  return parts.empty() ? "true" : join(parts, " + ");
}

std::map<Index, double> outcomes_of(const Mdp& mdp, Index choice) {
  std::map<Index, double> outcomes;
  for (const Index transition : mdp.transitions(choice))
    outcomes[mdp.target[transition]] += mdp.probability[transition];
  return outcomes;
}

}  // namespace

std::vector<std::string> as_identifiers(const std::vector<std::string>& names, const std::vector<std::string>& taken) {
  std::set<std::string> used(taken.begin(), taken.end());
  std::vector<std::string> identifiers;
  for (const std::string& name : names) {
    std::string word;
    for (const char character : name.substr(0, 100))
      word += std::isalnum(static_cast<unsigned char>(character)) != 0 && character > 0 ? character : '_';
    if (word.empty() || std::isdigit(word[0]) != 0) word.insert(0, "_");
    const std::string stem = word;
    for (int number = 2; !used.insert(word).second; ++number) word = stem + "_" + std::to_string(number);
    identifiers.push_back(word);
  }
  return identifiers;
}

std::string write_chain_as_prism(const Answer& answer, const Limits& limits, Progress& progress) {
  const Outline& outline = answer.built.world.outline;
  const InducedChain chain = induce_chain(answer.built.world, answer.controller(), limits, progress);
  const Fates fates = fates_of(chain);
  const Index count = chain.mdp.state_count();
  // PRISM has no initial distribution, so one more state draws the start.
  const bool draws_start = chain.initial.size() > 1;
  std::string text = "// The Markov chain of a policy for " + printable(answer.reading()) +
                     "\n// P=? [ F \"success\" ] is its chance of success.\n\ndtmc\n\nmodule chain\n  s : [0.." +
                     std::to_string(count) + "] init " + std::to_string(draws_start ? count : chain.initial[0].state) +
                     ";\n  [] s=0 -> true; // the task is violated\n";
  std::string costs;
  for (Index state = 1; state < count; ++state) {
    const Position at = chain.position[state];
    text += "  [] s=" + std::to_string(state) + " -> " +
            updates(outcomes_of(chain.mdp, chain.mdp.first_choice[state])) + "; // " +
            printable(answer.built.legend->state_name(at.situation.world)) + "; automaton " +
            std::to_string(index_of(at.situation.task)) + "; " +
            std::array{"travelling", "settled", "on a lap"}[index_of(at.mode)] + "\n";
    costs += "  s=" + std::to_string(state) + " : " + format_number(chain.mdp.cost[chain.mdp.first_choice[state]], 17) +
             ";\n";
  }
  std::map<Index, double> starts;
  for (const auto start : chain.initial) starts[start.state] += start.probability;
  if (draws_start) text += "  [] s=" + std::to_string(count) + " -> " + updates(starts) + "; // draws the start\n";
  text += "endmodule\n\n" + label_line("success", count, [&](Index state) { return fates.in_accepting_class[state]; });
  const std::vector<std::string> names = as_identifiers(outline.alphabet.labels, {"success", "init", "deadlock"});
  for (const Index label : indices_of(names)) {
    text += label_line(names[label], count, [&](Index state) {
      return state > 0 && outline.has_label(chain.position[state].situation.world, label);
    });
  }
  return text + "\nrewards \"cost\"\n" + costs + "endrewards\n";
}

}  // namespace lcp
