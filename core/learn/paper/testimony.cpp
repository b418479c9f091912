#include "learn/paper/testimony.hpp"

#include "learn/witness.hpp"

namespace lcp {

void show_samples(const PaperContext& context) {
  LearningWitness* witness = context.problem.witness;
  if (witness == nullptr) return;
  const Counts& counts = context.sampler.counts();
  if (!context.beta) return witness->see_samples(counts, {});
  const Mdp& mdp = context.product.mdp;
  const Boxes boxes = plausible_boxes(mdp, context.pair_of_choice, counts, context.bounds, context.beta);
  std::vector<Index> choice_of_pair(counts.pair_count(), none);
  for (const Index choice : indices(mdp.choice_count())) {
    if (context.pair_of_choice[choice] != none) choice_of_pair[context.pair_of_choice[choice]] = choice;
  }
  const auto box = [&](Index pair, Index outcome) -> Interval {
    if (choice_of_pair[pair] == none) return {0, 1};  // Its state's representative stands for it.
    const Index transition = mdp.first_transition[choice_of_pair[pair]] + outcome;
    return {boxes.lower[transition], boxes.upper[transition]};
  };
  witness->see_samples(counts, {.seen = box, .unseen = [](Index /*pair*/) { return 0.0; }});
}

void show_amecs(const PaperContext& context) {
  if (context.problem.witness == nullptr) return;
  context.problem.witness->see_product(context.product, context.reachable);
  show_samples(context);
}

void show_recurrent_plans(const PaperContext& context, const std::vector<RecurrentPlan>& plans, const Values& gains) {
  if (context.problem.witness == nullptr) return;
  Strategy greedy(context.product.mdp.state_count(), none);
  for (const Index component : indices_of(plans)) {
    const auto members = context.accepting.states.members[component];
    for (const Index member : indices_of(members)) greedy[members[member]] = plans[component].greedy[member];
  }
  context.problem.witness->see_recurrent(context.product, context.accepting, gains, greedy);
  show_samples(context);
}

}  // namespace lcp
