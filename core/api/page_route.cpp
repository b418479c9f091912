#include "api/page_route.hpp"

#include <nlohmann/json.hpp>

#include "explain/route.hpp"

namespace lcp {

std::optional<Json> reply_about_route(const PageRequest& request) {
  if (request.method != "route") return std::nullopt;
  const Answer* answer = request.last_answer;
  if (answer == nullptr || !answer->dynamics_are_true) return Json::array();
  return Json(likeliest_route(answer->built.world, *answer->built.info, answer->policys_automaton(), answer->policy()));
}

}  // namespace lcp
