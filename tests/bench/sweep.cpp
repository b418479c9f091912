// Prints as JSON the speed of the Bellman sweep, and the rate at which one thread can read memory.

#include <array>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <numeric>

#include "solve/sweeps.hpp"
#include "support/vectorised.hpp"

namespace {

using namespace lcp;

template <class Work>
double least_seconds(int repeats, Work work) {
  double least = infinity;
  for (int repeat = 0; repeat < repeats; ++repeat) {
    const auto began = std::chrono::steady_clock::now();
    work();
    least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
  }
  return least;
}

LCP_VECTORISED std::uint64_t total_of(const std::vector<std::uint64_t>& words) {
  return std::accumulate(words.begin(), words.end(), std::uint64_t{0});
}

double bytes_read_per_second() {
  std::vector<std::uint64_t> words(std::size_t{1} << 27U, 1);
  const double seconds = least_seconds(7, [&] { words[0] = total_of(words); });
  return static_cast<double>(words.size() * sizeof(words[0])) / seconds;
}

/// Four slippery moves from each cell. They lead out of the block at its first and last rows.
Mdp slippery_field(Index side) {
  const Index size = side * side;
  Mdp field;
  for (const Index cell : indices(size)) {
    const std::array<Index, 4> around = {cell - side, cell + 1, cell + side, cell - 1};
    for (const Index move : indices(4)) {
      for (const Index turn : {3, 0, 1})
        field.add_transition(std::min(size, around[(move + turn) % 4]), turn == 0 ? 0.8 : 0.1);
      field.end_choice(1);
    }
    field.end_state();
  }
  field.end_state();
  return field;
}

template <class... Arrays>
std::size_t bytes_of(const Arrays&... arrays) {
  return (... + (arrays.size() * sizeof(arrays[0])));
}

}  // namespace

int main() {
  std::cout << R"({"bandwidth": )" << bytes_read_per_second() << R"(, "sweeps": [)";
  for (const Index side : {100, 2000}) {
    const Mdp field = slippery_field(side);
    Values values(field.state_count(), 0);
    const double seconds = least_seconds(side == 100 ? 500 : 7, [&] { raising_sweep(field, 0, values); });
    std::cout << (side == 100 ? "" : ", ") << R"({"states": )" << side * side << R"(, "transitions": )"
              << field.target.size() << R"(, "bytes": )"
              << bytes_of(field.first_choice, field.first_transition, field.cost, field.target, field.probability,
                          values)
              << R"(, "seconds": )" << seconds << "}";
  }
  std::cout << "]}\n";
}
