#include "learn/certified/proof/confidence.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "learn/confidence_sequence.hpp"
#include "support/portable_math.hpp"

namespace lcp {
namespace {

/// Forgives a beta that rounding left a hair above the world's rarest transition, and a sum a hair below 1.
constexpr double rounding_slack = 1e-12;

/// Delta over this is no more than the share of any of the rows so far, in whatever order they were discovered. Those
/// numbered up to 2^j, and above half of that, share 1 / ((j + 1)(j + 2)) of it.
double shares_among_discovered(Index rows) {
  const auto block = static_cast<double>(std::bit_width(rows - 1));
  return (block + 1) * (block + 2) * std::max(1.0, static_cast<double>(std::bit_ceil(std::uint64_t{rows})) / 2);
}

/// By kind, how many parts it has.
std::vector<Index> part_counts(const Knowledge& knowledge) {
  std::vector<Index> counts(knowledge.kind_count, 0);
  for (const Knowledge::Part part : knowledge.parts) ++counts[part.kind];
  return counts;
}

/// One part needs no interval, and those of two parts are right or wrong together.
double uncertain_parts(const Knowledge& knowledge) {
  double sum = 0;
  for (const Index parts : part_counts(knowledge)) sum += parts > 2 ? parts : parts - 1;
  return std::max(1.0, sum);
}

/// A bound on the probability of all successors not yet seen, whatever theirs are: see "Without β" in docs/learning.md.
double missing_mass(double successors, double samples, double log_odds) {
  if (samples == successors) return 1;
  // 1 - exp(-x) <= x / (1 + x / 2), and that needs no function that rounds differently elsewhere.
  const double rate = 2 * (log_odds + successors * std::numbers::ln2) / (samples - successors);
  return std::min(1.0, rate / (1 + rate / 2));
}

}  // namespace

Confidence::Confidence(const LearningProblem& problem)
    : space_(problem.simulator.space()),
      knowledge_(problem.knowledge),
      beta_(problem.options.beta.value_or(0)),
      delta_(problem.options.delta) {
  share_delta();
}

// Without the graph, half of a row's share covers its intervals and half its support.
void Confidence::share_delta() {
  if (knowledge_ != nullptr) {
    log_odds_ = portable_log(uncertain_parts(*knowledge_) / delta_);
    return;
  }
  const Index rows = space_.pair_count() + (space_.is_discovered ? 1 : 0);  // The start's is the first.
  const double odds = 2 * (space_.is_discovered ? shares_among_discovered(rows) : rows) / delta_;
  if (odds == odds_) return;
  odds_ = odds;
  log_odds_ = portable_log(odds);
  rows_.clear();
  start_ = {};
}

// With k seen of k + m, there are at most (k + 1)^m sets of m to have missed, each with probability (1 - beta)^(m n).
// The draws make that x^m at most, for x = alpha / (1 + alpha), and those sum to alpha.
double Confidence::draws_for_support(Index seen) const {
  if (knowledge_ != nullptr) return 0;
  if (beta_ == 0) return infinity;
  if (2 * beta_ * (1 - rounding_slack) > 1 || (space_.is_complete && seen == space_.state_count())) return 1;
  return std::ceil(portable_log((odds_ + 1) * (seen + 1)) / -portable_log1p(-beta_));
}

/// Returns false if the row then holds no distribution.
bool Confidence::raise_to_beta(Row& row) const {
  double least = 0;
  double most = row.unseen;
  for (Successor& successor : row.seen) {
    Interval& interval = successor.probability;
    interval.lower = std::max(interval.lower, beta_ * (1 - rounding_slack));
    if (interval.upper < interval.lower) return false;
    least += interval.lower;
    most += interval.upper;
  }
  row.unseen = std::clamp(1 - least, 0.0, row.unseen);
  return least <= 1 + rounding_slack && most >= 1 - rounding_slack;
}

bool Confidence::update_row(Row& row, const std::vector<Outcome>& outcomes, std::uint64_t samples) const {
  if (samples == row.samples) return true;
  const bool had_known_support = row.unseen == 0;
  if (had_known_support && outcomes.size() > row.seen.size()) return false;
  const auto draws = static_cast<double>(samples);
  row = {{}, beta_ > 0 ? 1 : missing_mass(count_of(outcomes), draws, log_odds_), samples};
  if (draws >= draws_for_support(count_of(outcomes))) row.unseen = 0;
  for (const Outcome outcome : outcomes) {
    const auto hits = static_cast<double>(outcome.count);
    row.seen.push_back({outcome.state, joint_confidence_sequence(hits, draws, log_odds_), hits / draws});
  }
  if (!raise_to_beta(row)) return false;
  if (row.unseen < beta_ * (1 - rounding_slack)) row.unseen = 0;
  if (row.unseen == 0 && row.seen.size() == 1) row.seen[0].probability = {1, 1};
  return raise_to_beta(row);
}

/// No bound rests on this. It catches rules that plainly do not hold, and hardly ever rules that do.
bool Confidence::agrees_with_its_kind(const Counts& counts, Index pair) const {
  constexpr double odds_of_false_alarm = 1000;
  if (counts.samples(pair) == rows_[pair].samples && knowledge_->kind_count == rows_.size()) return true;
  const double log_odds = portable_log(odds_of_false_alarm * count_of(rows_) / delta_);
  return std::all_of(counts.outcomes(pair).begin(), counts.outcomes(pair).end(), [&](Outcome outcome) {
    const Interval shared = rows_[pair].seen[knowledge_->place_of(pair, outcome.state)].probability;
    const Interval own = joint_confidence_sequence(static_cast<double>(outcome.count),
                                                   static_cast<double>(counts.samples(pair)), log_odds);
    return own.lower <= shared.upper && shared.lower <= own.upper;
  });
}

// Whichever pair of a kind is drawn, the outcome is in a given part with the same probability.
Confidence::Contradiction Confidence::update_by_kinds(const Counts& counts) {
  const Knowledge& knowledge = *knowledge_;
  std::vector<std::uint64_t> samples(knowledge.kind_count, 0);
  Values hits(knowledge.parts.size(), 0);
  for (const Index pair : indices_of(rows_)) {
    samples[knowledge.kind_of(pair)] += counts.samples(pair);
    for (const Outcome outcome : counts.outcomes(pair)) {
      const Index place = knowledge.place_of(pair, outcome.state);
      if (place == none) return Contradiction::graph;
      hits[knowledge.part_of[pair][place]] += static_cast<double>(outcome.count);
    }
  }
  const std::vector<Index> parts_of_kind = part_counts(knowledge);
  std::vector<std::optional<Successor>> of_part(hits.size());
  const auto successor_in = [&](Index part) {
    if (of_part[part]) return *of_part[part];
    const auto [kind, size] = knowledge.parts[part];
    const auto draws = static_cast<double>(samples[kind]);
    const Interval whole = parts_of_kind[kind] == 1 ? Interval{1, 1}
                           : draws == 0             ? Interval{0, 1}
                                                    : confidence_sequence(hits[part], draws, log_odds_);
    const double frequency = (hits[part] + 0.5) / (draws + 0.5 * parts_of_kind[kind]);
    return of_part[part].emplace(Successor{{}, {whole.lower / size, whole.upper / size}, frequency / size});
  };
  for (const Index pair : indices_of(rows_)) {
    Row& row = rows_[pair];
    if (row.unseen == 0 && row.samples == samples[knowledge.kind_of(pair)]) continue;
    row = {{}, 0, samples[knowledge.kind_of(pair)]};
    for (const Index place : indices_of(knowledge.successors[pair])) {
      row.seen.push_back(successor_in(knowledge.part_of[pair][place]));
      row.seen.back().state = WorldState{knowledge.successors[pair][place]};
    }
    if (!raise_to_beta(row)) return Contradiction::beta;
    if (!agrees_with_its_kind(counts, pair)) return Contradiction::rules;
  }
  return Contradiction::nothing;
}

Confidence::Contradiction Confidence::update(const Counts& counts) {
  if (space_.is_discovered) share_delta();
  rows_.resize(space_.pair_count());
  if (knowledge_ != nullptr) return update_by_kinds(counts);
  for (const Index number : indices(space_.state_count())) {
    const WorldState state{number};
    for (const Index pair : space_.pairs(state)) {
      if (space_.is_terminal(state)) {
        rows_[pair] = {{{state, {1, 1}, 1}}, 0, 0};
      } else if (!update_row(rows_[pair], counts.outcomes(pair), counts.samples(pair))) {
        return Contradiction::beta;
      }
    }
  }
  const bool start_fits = space_.start_is_known || update_row(start_, counts.starts(), counts.resets());
  return start_fits ? Contradiction::nothing : Contradiction::beta;
}

}  // namespace lcp
