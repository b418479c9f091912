#include "support/graph.hpp"

namespace lcp {

Rows Rows::group(const std::vector<Index>& row_of, Index row_count) {
  return gather(row_count, [&](auto visit) {
    for (const Index item : indices_of(row_of)) {
      if (row_of[item] != none) visit(row_of[item], item);
    }
  });
}

}  // namespace lcp
