#include "solve/chains/incomplete_elimination.hpp"

#include <utility>

namespace lcp {
namespace {

// These trade only time, and the risk that another solver must take over.

/// Each term of the series is smaller than the last by about this times the steps of a run.
constexpr double least_kept_chance = 1e-5;
/// So few are eliminated exactly, even if all fills in.
constexpr Index most_states_kept_whole = 64;
/// Multiplications for each of the chain's transitions, and in all beside those.
constexpr std::size_t most_work_per_transition = 60;
constexpr std::size_t spare_work = 100'000;
constexpr Index most_terms = 64;
constexpr Index terms_to_reach_all = 8;
/// Below this, the expected visits might overflow.
constexpr double least_chance_to_move_on = 1e-100;

double largest_share(const Values& parts, const Values& wholes) {
  double share = 0;
  for (const Index state : indices_of(parts)) {
    if (parts[state] > share * wholes[state]) share = parts[state] / wholes[state];
  }
  return share;
}

}  // namespace

/// Follows the runs from one state after another through the earlier states, whose rows are known.
class IncompleteElimination::Eliminator {
 public:
  Eliminator(const Mdp& chain, IncompleteElimination& factors) : chain_(chain), factors_(factors) {}

  std::size_t work() const { return work_; }

  bool eliminate(Index state) {
    state_ = state;
    double ends = 0;
    for (const Index transition : chain_.transitions(state)) {
      if (chain_.target[transition] == size_) {
        ends += chain_.probability[transition];
      } else {
        arrive(chain_.target[transition], chain_.probability[transition]);
      }
    }
    while (!before_.empty()) {
      const Index via = before_.back();
      before_.pop_back();
      ends += pass_through(via, std::exchange(chance_[via], 0));
    }
    chance_[state] = 0;
    double moves_on = ends;
    for (const Index next : after_) moves_on += chance_[next];
    if (moves_on < least_chance_to_move_on) return false;

    for (const Index next : after_) {
      const double chance = std::exchange(chance_[next], 0);
      const bool is_kept = chance >= least_kept_ * moves_on;
      add(is_kept ? factors_.later_ : factors_.set_aside_, next, chance);
      ends += is_kept ? 0 : chance;
    }
    after_.clear();
    const double visits = 1 / moves_on;
    ends_[state] = ends * visits;
    factors_.visits_.push_back(visits);
    for (SparseRows* rows : {&factors_.earlier_, &factors_.later_, &factors_.set_aside_}) {
      for (std::size_t entry = rows->first.back(); entry < rows->weight.size(); ++entry)
        rows->weight[entry] /= moves_on;
      rows->first.push_back(count_of(rows->state));
    }
    return true;
  }

 private:
  static void add(SparseRows& rows, Index state, double weight) {
    rows.state.push_back(state);
    rows.weight.push_back(weight);
  }

  void arrive(Index next, double chance) {
    if (chance_[next] == 0 && chance > 0) {
      if (next > state_) after_.push_back(next);
      if (next < state_) {
        std::size_t place = before_.size();
        before_.push_back(next);
        for (; place > 0 && before_[place - 1] < next; --place) before_[place] = before_[place - 1];
        before_[place] = next;
        work_ += before_.size() - place;
      }
    }
    chance_[next] += chance;
  }

  /// Returns the chance that the run ends there.
  double pass_through(Index via, double chance) {
    if (chance < least_kept_) {
      add(factors_.set_aside_, via, chance);
      return chance;
    }
    add(factors_.earlier_, via, chance);
    const SparseRows& later = factors_.later_;
    for (const Index entry : later[via]) arrive(later.state[entry], chance * later.weight[entry]);
    work_ += later[via].size();
    return chance * ends_[via];
  }

  const Mdp& chain_;
  IncompleteElimination& factors_;
  Index size_ = chain_.state_count() - 1;
  double least_kept_ = size_ <= most_states_kept_whole ? 0 : least_kept_chance;
  Values ends_ = Values(size_);  ///< The chance that a run ends, or is set aside, before it gets to a later state.
  std::size_t work_ = 0;

  Index state_ = 0;
  Values chance_ = Values(size_, 0);
  std::vector<Index> before_;  ///< The earlier states that have a chance, last first.
  std::vector<Index> after_;
};

std::optional<IncompleteElimination> IncompleteElimination::of(const Mdp& chain, Progress& progress) {
  IncompleteElimination factors;
  Eliminator eliminator(chain, factors);
  for (const Index state : indices(chain.state_count() - 1)) {
    const std::size_t earlier_work = eliminator.work();
    const std::size_t most_work = spare_work + most_work_per_transition * chain.first_transition[state + 1];
    if (!eliminator.eliminate(state) || eliminator.work() > most_work) return std::nullopt;
    progress.advance(eliminator.work() - earlier_work);
  }
  return factors;
}

double IncompleteElimination::SparseRows::dot(Index row, const Values& values) const {
  double sum = 0;
  for (const Index entry : (*this)[row]) sum += weight[entry] * values[state[entry]];
  return sum;
}

void IncompleteElimination::SparseRows::spread(Index row, double mass, Values& masses) const {
  for (const Index entry : (*this)[row]) masses[state[entry]] += weight[entry] * mass;
}

void IncompleteElimination::substitute(Values& values) const {
  for (const Index state : indices_of(values)) values[state] += earlier_.dot(state, values);
  for (Index state = count_of(values); state-- > 0;) values[state] += later_.dot(state, values);
}

void IncompleteElimination::next_term(const Values& term, Values& next) const {
  for (const Index state : indices_of(term)) next[state] = set_aside_.dot(state, term);
  substitute(next);
}

// The values are y + T y + T T y + ..., with nothing negative. If any m consecutive terms add up to at most a share s
// of the first m, in every state, then the terms before them add up to at least 1 - s of the values.
std::optional<ChainValues> IncompleteElimination::solve(const Values& rewards, double tolerance,
                                                        Progress& progress) const {
  constexpr double promising_share = 0.05;  // Above it, longer stretches of terms are compared.
  Values term = rewards;
  for (const Index state : indices_of(term)) term[state] *= visits_[state];
  substitute(term);
  ChainValues sum{term, elimination_roundoff(term.size())};
  if (set_aside_.state.empty()) return sum;

  Values first_stretch = term;
  Values stretch(term.size());
  Values next(term.size());
  Index length = 1;
  for (Index terms = 1; terms + length <= most_terms;) {
    std::fill(stretch.begin(), stretch.end(), 0);
    for (const Index last = terms + length; terms < last; ++terms) {
      next_term(term, next);
      std::swap(term, next);
      for (const Index state : indices_of(term)) stretch[state] += term[state];
      progress.advance(entries());
    }
    for (const Index state : indices_of(term)) sum.value[state] += stretch[state];
    const double share = largest_share(stretch, first_stretch);
    if (share <= std::max(sum.error, tolerance)) return ChainValues{std::move(sum.value), sum.error + 2 * share};
    if (share == infinity && terms >= terms_to_reach_all) break;
    if (terms == 2 * length && share > promising_share) {
      first_stretch = sum.value;
      length = terms;
    }
  }
  return std::nullopt;
}

// The same series, transposed. Most states are far from where runs go, and are passed over.
std::optional<ChainVisits> IncompleteElimination::visits(Values starts, Progress& progress) const {
  constexpr double share_left_unfollowed = 1e-17;
  const double total = std::accumulate(starts.begin(), starts.end(), 0.0);
  const double negligible = total * share_left_unfollowed / (most_terms * static_cast<double>(starts.size()));
  Values by_state(starts.size(), 0);
  double unfollowed = 0;
  Values masses = std::move(starts);
  Values set_aside(masses.size(), 0);
  for (Index terms = 0; terms < most_terms; ++terms) {
    for (const Index state : indices_of(masses)) {
      if (masses[state] > negligible) {
        later_.spread(state, masses[state], masses);
      } else {
        unfollowed += std::exchange(masses[state], 0);
      }
    }
    for (Index state = count_of(masses); state-- > 0;) {
      const double mass = std::exchange(masses[state], 0);
      if (mass <= negligible) {
        unfollowed += mass;
        continue;
      }
      earlier_.spread(state, mass, masses);
      set_aside_.spread(state, mass, set_aside);
      by_state[state] += mass * visits_[state];
    }
    progress.advance(entries());
    std::swap(masses, set_aside);
    const double left = std::accumulate(masses.begin(), masses.end(), 0.0);
    if (left <= share_left_unfollowed * total) return ChainVisits{std::move(by_state), unfollowed + left};
  }
  return std::nullopt;
}

}  // namespace lcp
