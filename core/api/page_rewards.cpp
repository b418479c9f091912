#include "api/page_rewards.hpp"

#include <nlohmann/json.hpp>

#include "explain/label_polarity.hpp"
#include "session/reward_policy.hpp"

namespace lcp {
namespace {

constexpr NumberRange reward_range{-1e6, 1e6};
constexpr NumberRange discount_range{0.01, 0.9999};

Json reward_labels_json(const Answer& answer) {
  const Alphabet& alphabet = answer.built.world.space.alphabet;
  Mask occurs(alphabet.labels.size(), false);
  for (const std::vector<Index>& letter : alphabet.letters) {
    for (const Index label : letter) occurs[label] = true;
  }
  Json labels = Json::array();
  for (const Index label : indices_of(occurs)) {
    if (!occurs[label]) continue;
    Json entry;
    entry["name"] = alphabet.labels[label];
    entry["polarity"] = label_polarity(answer.task, answer.automaton, alphabet, label);
    labels.push_back(std::move(entry));
  }
  return labels;
}

Rewards read_rewards(const Field& request, const std::vector<std::string>& labels) {
  Rewards rewards{Values(labels.size(), 0), request.require("discount").number(discount_range)};
  for (const Field& reward : request.require("labels").members()) {
    const auto label = std::find(labels.begin(), labels.end(), reward.key());
    if (label == labels.end()) reward.fail("The world has no such label.");
    rewards.by_label[label - labels.begin()] = reward.number(reward_range);
  }
  return rewards;
}

Json reward_chance_json(const RewardChance& chance) {
  Json json;
  json["chance"] = chance.probability;
  json["least"] = chance.however_ties_break.lower;
  json["most"] = chance.however_ties_break.upper;
  json["tiedStates"] = chance.tied_states;
  return json;
}

/// In the form of `view_layers`, with all but the agent as at the start.
std::vector<float> reward_layers(const BuiltWorld& built, const RewardPolicy& policy) {
  std::vector<float> layers;
  if (built.info->presentation() == Presentation::inspector) return layers;
  constexpr float blank = std::numeric_limits<float>::quiet_NaN();
  const StateSpace& space = built.world.space;
  for (const std::optional<WorldState> state : built.info->slice_through(space, space.initial[0].state)) {
    layers.push_back(state ? static_cast<float>(built.info->action_symbol(policy.action_at(*state))) : blank);
    layers.push_back(blank);
  }
  return layers;
}

}  // namespace

std::optional<Json> reply_about_rewards(const PageRequest& request) {
  if (request.method == "rewardLabels") return reward_labels_json(request.answer());
  if (request.method != "rewardChance" && request.method != "rewardPolicy") return std::nullopt;
  const Answer& answer = request.answer();
  if (!answer.dynamics_are_true)
    throw InputError({"This world's true dynamics are no table, so no policy can be scored exactly."});
  const RewardPolicy policy(answer, read_rewards(request.fields, answer.built.world.space.alphabet.labels), page_limits,
                            request.progress);
  Json json = reward_chance_json(policy.chance());
  if (request.method == "rewardChance") return json;

  const Score score = policy.score();
  json["transientCost"] = score.costs ? Json(score.costs->transient_cost) : Json();
  json["gain"] = score.costs ? Json(score.costs->gain) : Json();
  // The answer's own route is a successful one, so a policy that does about as well is shown as kindly.
  const bool shows_success = score.costs && 2 * score.probability >= answer.evaluation().score.probability;
  json["routeSucceeds"] = shows_success;
  json["route"] = shows_success ? policy.likeliest_success() : policy.likeliest_run();
  request.numbers = reward_layers(answer.built, policy);
  return json;
}

}  // namespace lcp
