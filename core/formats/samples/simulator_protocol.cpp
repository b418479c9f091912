#include "formats/samples/simulator_protocol.hpp"

#include "formats/json/field.hpp"
#include "formats/samples/survey_json.hpp"
#include "support/text.hpp"

namespace lcp {

std::string write_requests(const std::vector<Request>& requests, const WorldInfo& info) {
  std::vector<std::string> items;
  items.reserve(requests.size());
  for (const Request request : requests) {
    items.push_back("[" + json_string(info.state_name(request.state)) + "," +
                    json_string(info.action_name(request.state, request.action)) + "," + std::to_string(request.count) +
                    "]");
  }
  return "[" + join(items, ",") + "]\n";
}

std::vector<std::vector<Outcome>> read_replies(const std::string& line, const std::vector<Request>& requests,
                                               const NameIndex& names) {
  const JsonValue json = parse_json(line);
  Warnings unused;
  const Field root(json, "reply", "", unused);
  const std::vector<Field> items = root.items();
  if (items.size() != requests.size())
    root.fail("It has " + std::to_string(items.size()) + " entries for " + std::to_string(requests.size()) +
              " requests.");
  std::vector<std::vector<Outcome>> replies(items.size());
  for (const Index number : indices_of(items)) {
    double total = 0;
    for (const Field& next : items[number].members()) {
      const Outcome outcome{names.state(next.key(), next.place()), next.whole_number(0, limit::samples)};
      if (outcome.count > 0) replies[number].push_back(outcome);
      total += static_cast<double>(outcome.count);
    }
    require_all_drawn(total, requests[number], items[number].place());
  }
  return replies;
}

void require_all_drawn(double total, Request request, const Place& place) {
  const auto asked = static_cast<double>(request.count);
  if (total != asked)
    throw InputError(
        {"Its counts sum to " + format_count(total) + ", but " + format_count(asked) + " were asked for.", place});
}

std::string write_step_request(const std::string& action) { return "{\"step\":" + json_string(action) + "}\n"; }

EpisodeReply read_episode_reply(const std::string& line, bool needs_facts) {
  const JsonValue json = parse_json(line);
  Warnings unused;
  const Field root(json, "reply", "", unused);
  const Field state = root.require("state");
  const auto truncated = root.find("truncated");
  return {state.is_number() ? std::to_string(state.whole_number(0, limit::samples)) : state.name(),
          needs_facts || root.find("actions") ? std::optional(read_state_facts(root)) : std::nullopt,
          truncated && truncated->boolean()};
}

}  // namespace lcp
