#pragma once

#include "learn/paper/plan_recurrent.hpp"

namespace lcp {

// What the problem's witness is shown. Without one, these do nothing.

void show_samples(const PaperContext& context);
/// These two show the samples as well.
void show_amecs(const PaperContext& context);
void show_recurrent_plans(const PaperContext& context, const std::vector<RecurrentPlan>& plans, const Values& gains);

}  // namespace lcp
