#include "api/page_rewards.hpp"

#include <nlohmann/json.hpp>

namespace lcp {

std::optional<Json> reply_about_rewards(const PageRequest& /*request*/) { return std::nullopt; }

}  // namespace lcp
