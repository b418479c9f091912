#include "api/page_exercise.hpp"

#include <nlohmann/json.hpp>

namespace lcp {

std::optional<Json> reply_about_exercise(const PageRequest& /*request*/) { return std::nullopt; }

}  // namespace lcp
