#include "api/page_route.hpp"

#include <nlohmann/json.hpp>

namespace lcp {

std::optional<Json> reply_about_route(const PageRequest& /*request*/) { return std::nullopt; }

}  // namespace lcp
