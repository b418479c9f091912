#include "api/page_layers.hpp"

#include "explain/prospects.hpp"
#include "explain/view.hpp"

namespace lcp {
namespace {

constexpr float nothing = std::numeric_limits<float>::quiet_NaN();

float action_code(const Question& question, std::optional<Action> action) {
  return action ? static_cast<float>(question.built.info->action_symbol(*action)) : nothing;
}

float heat(double samples) { return samples > 0 ? static_cast<float>(samples) : nothing; }

float overlay_value(const Answer& answer, const std::string& overlay, ProductState product_state,
                    const std::vector<double>& visits) {
  const Index number = answer.plan.policy.states.find(product_state);
  if (number == none) return nothing;
  const Prospect prospect = prospect_of(answer.solution(), product_state).value();
  // Rounding to a float must not turn "almost sure" into "sure".
  if (overlay == "chance")
    return std::min(static_cast<float>(prospect.chance), prospect.chance < 1 ? std::nextafter(1.0F, 0.0F) : 1);
  if (overlay == "cost" && prospect.cost) return static_cast<float>(*prospect.cost);
  if (overlay == "visits") return static_cast<float>(visits[number]);
  const Index component = answer.plan.policy.rules[number].component;
  return overlay == "components" && component != none ? static_cast<float>(component) : nothing;
}

}  // namespace

std::vector<float> view_layers(const Answer& answer, Configuration focus, const std::string& overlay,
                               const std::vector<double>& visits) {
  const auto slice = answer.built.info->slice_through(answer.built.world.space, focus.product_state.world);
  const std::vector<double> samples = overlay == "samples" && answer.learning
                                          ? samples_by_location(answer.built, answer.learning->samples_by_pair)
                                          : std::vector<double>();
  const Solution solution = answer.solution();
  const bool has_overlay = overlay != "none";
  std::vector<float> layers(2 * slice.size(), nothing);
  for (const Index location : indices_of(slice)) {
    const std::optional<WorldState> state = slice[location];
    float* const layer = &layers[2 * std::size_t{location}];
    if (state) layer[0] = action_code(answer, shown_action(solution, *state, focus));
    if (!samples.empty()) {
      layer[1] = heat(samples[location]);
    } else if (state && has_overlay) {
      layer[1] = overlay_value(answer, overlay, {*state, focus.product_state.automaton}, visits);
    }
  }
  return layers;
}

std::vector<float> learning_layers(const Question& question, const Policy& policy, const Counts& counts) {
  const StateSpace& space = question.built.world.space;
  const Configuration start = Controller(policy, question.automaton, space).start(space.initial[0].state);
  const auto slice = question.built.info->slice_through(space, start.product_state.world);
  const std::vector<double> samples = samples_by_location(question.built, counts.samples_by_pair());
  std::vector<float> layers;
  for (const Index location : indices_of(slice)) {
    layers.push_back(action_code(
        question,
        slice[location] ? likeliest_action(policy, question.automaton, space, *slice[location], start) : std::nullopt));
    layers.push_back(heat(samples[location]));
  }
  return layers;
}

std::vector<float> draft_layer(const DraftPicture& picture) {
  std::vector<float> layer;
  layer.reserve(picture.action_symbols.size());
  for (const std::optional<Index> symbol : picture.action_symbols)
    layer.push_back(symbol ? static_cast<float>(*symbol) : nothing);
  return layer;
}

}  // namespace lcp
