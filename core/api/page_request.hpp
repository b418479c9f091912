#pragma once

#include <string_view>
#include <vector>

#include "formats/json/field.hpp"
#include "formats/report/json_parts.hpp"
#include "session/answer.hpp"

namespace lcp {

/// WebAssembly has 4 GB at most.
inline constexpr Limits page_limits{.states = 3'000'000};

/// A request of the page, with what it takes to reply.
struct PageRequest {
  std::string_view method;
  const Field& fields;
  const Answer* last_answer;
  Progress& progress;
  /// What the reply carries beside its JSON.
  std::vector<float>& numbers;

  const Answer& answer() const {
    if (last_answer == nullptr) throw InputError({"Nothing has been solved yet."});
    return *last_answer;
  }
};

}  // namespace lcp
