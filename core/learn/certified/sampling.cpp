#include "learn/certified/sampling.hpp"

#include "learn/certified/exploration.hpp"

namespace lcp {

Sampling::Sampling(const LearningProblem& problem, Progress& progress)
    : problem_(problem),
      progress_(progress),
      last_sample_(std::min(problem.counts.total() + problem.options.samples.value_or(problem.simulator.most_samples()),
                            limit::samples)) {
  if (problem.environment != nullptr) walker_.emplace(problem, progress);
}

void Sampling::explore(std::uint64_t draws) {
  progress_.begin("Sampling");
  if (walker_ && problem_.simulator.space().initial.empty()) walker_->reset();
  if (walker_) return;
  find_untried_pairs(problem_, [&](const std::vector<Index>& pairs) {
    std::uint64_t left = samples_left();
    std::vector<PairRequest> requests;
    for (const Index pair : pairs) {
      requests.push_back({pair, std::min(draws, left)});
      left -= requests.back().count;
    }
    draw(std::move(requests));
  });
}

bool Sampling::draw(std::vector<PairRequest> requests) {
  constexpr std::uint64_t steps_per_request = 2;
  constexpr std::uint64_t one_in_steps_so_far = 16;  // So that a few requests far away are got to in the end.
  const std::uint64_t before = problem_.counts.total();
  if (!walker_) {
    draw_into(problem_.counts, problem_.simulator, requests, progress_);
    return problem_.counts.total() > before;
  }
  if (problem_.knowledge == nullptr) {
    find_untried_pairs(problem_, [&](const std::vector<Index>& pairs) {
      for (const Index pair : pairs) requests.push_back({pair, 1});
    });
  }
  std::uint64_t steps = before / one_in_steps_so_far;
  for (const PairRequest request : requests)
    steps = std::min(limit::samples, steps + steps_per_request * request.count);
  walker_->walk(requests, std::min(steps, samples_left()));
  return problem_.counts.total() > before;
}

bool Sampling::draw_starts() {
  constexpr std::uint64_t one_in_resets_so_far = 4;
  if (!walker_ || problem_.simulator.space().start_is_known) return false;
  const std::uint64_t before = problem_.counts.resets();
  const std::uint64_t wanted =
      std::min(last_sample_, std::max(problem_.counts.total(), before + 1 + before / one_in_resets_so_far));
  while (problem_.counts.resets() < wanted) walker_->reset();
  return wanted > before;
}

bool Sampling::is_stuck() const {
  constexpr std::uint64_t patience = 1'000'000;
  return walker_ && walker_->fruitless_steps() > std::max(patience, problem_.counts.total() / 2);
}

}  // namespace lcp
