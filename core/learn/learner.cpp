#include "learn/learner.hpp"

namespace lcp {

Learned learn_policy(const Lesson& lesson, Progress& progress) {
  switch (lesson.options.method) {
    case Method::certified: return learn_certified(lesson, progress);
    case Method::paper: return learn_as_published(lesson, progress);
    default: return learn_by_q_learning(lesson, progress);
  }
}

}  // namespace lcp
