#pragma once

#include "solve/bellman.hpp"

namespace lcp {

/// Two doubles in a vector register, which every processor and browser has. Each is rounded as it would be alone.
using Lanes = double __attribute__((vector_size(16)));

template <Objective objective>
Lanes better_of(Lanes one, Lanes other) {
#ifdef __wasm_simd128__
  return objective == Objective::minimise ? __builtin_wasm_pmin_f64x2(one, other)
                                          : __builtin_wasm_pmax_f64x2(one, other);
#else
  return objective == Objective::minimise ? (other < one ? other : one) : (one < other ? other : one);
#endif
}

template <Objective objective>
double better_of(double one, double other) {
#ifdef __wasm_simd128__
  // On scalars browsers would branch, which makes a sweep half as slow again.
  return better_of<objective>(Lanes{one, one}, Lanes{other, other})[0];
#else
  return objective == Objective::minimise ? std::min(one, other) : std::max(one, other);
#endif
}

}  // namespace lcp
