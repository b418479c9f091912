#include "explain/walk/pruning_film.hpp"

namespace lcp {
namespace {

/// A part is numbered by its first state, and so keeps its number until it loses that state.
Frame pruning_frame(const Camera& camera, Index number, const std::vector<Index>& part_of, const Mask& left,
                    const Mask& before) {
  const Product& product = camera.product();
  Frame frame{.number = number};
  std::vector<Index> first_of_part(part_of.size() + 1, none);
  Values part(product.states.size(), blank);
  for (const Index state : product.decision_states()) {
    bool has_choice = false;
    for (const Index choice : product.mdp.choices(state)) has_choice = has_choice || left[choice];
    if (!has_choice || !camera.shows(state)) continue;
    Index& first = first_of_part[part_of[state]];
    frame.parts += first == none ? 1 : 0;
    part[state] = first = std::min(first, state);
  }
  frame.first = camera.numbers(part);
  frame.actions = camera.actions([&](Index /*state*/, Index choice) { return left[choice]; });
  frame.other_actions = camera.actions([&](Index /*state*/, Index choice) { return before[choice] && !left[choice]; });
  return frame;
}

}  // namespace

std::vector<Frame> film_pruning(const Camera& camera, Progress& progress) {
  constexpr Index first_scc_round = 3;
  const Mdp& mdp = camera.product().mdp;
  const std::vector<Index> one_part(mdp.state_count(), 0);
  Mask before(mdp.choice_count(), true);
  std::vector<Frame> film;
  film.push_back(pruning_frame(camera, 0, one_part, before, before));
  FrameSchedule schedule(48);
  bool last_is_spare = false;
  const auto observe = [&](const std::vector<Index>& part_of, const Mask& left) {
    const Index number = film.back().number + 1;
    if (last_is_spare) film.pop_back();
    last_is_spare = !schedule.is_due(number, camera.state_count());
    film.push_back(pruning_frame(camera, number, number < first_scc_round ? one_part : part_of, left, before));
    before = left;
  };
  const EndComponents accepting = accepting_mecs(camera.product(), progress, observe);
  film.push_back(pruning_frame(camera, none, accepting.states.of, accepting.stays, before));
  return film;
}

}  // namespace lcp
