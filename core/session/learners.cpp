#include "session/learners.hpp"

namespace lcp {

Learned learn_policy(const LearningProblem& problem, Progress& progress) {
  switch (problem.options.method) {
    case Method::certified: return learn_certified(problem, progress);
    case Method::paper: return learn_as_published(problem, progress);
    case Method::lcrl:
    case Method::lcrl_shaped: break;
  }
  return learn_by_q_learning(problem, progress);
}

}  // namespace lcp
