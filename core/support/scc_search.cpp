#include "support/scc_search.hpp"

#include <new>

namespace lcp {

SccSearch::SccSearch(Index size) {
  constexpr std::size_t usual_record_size = 7;
  record_of_.reserve(size);
  records_.reserve(usual_record_size * size + 1);
}

/// Makes edges point at records. Returns whether most lead onwards, as when nodes are numbered breadth first.
bool SccSearch::link_records() {
  records_.push_back(none);
  if (records_.size() >= none) throw std::bad_alloc();
  std::ptrdiff_t balance = 0;
  for (const Index record : record_of_) {
    for (Index* edge = &records_[record + 1]; *edge != none; ++edge) {
      *edge = record_of_[*edge];
      balance += *edge > record ? 1 : *edge < record ? -1 : 0;
    }
  }
  return balance > 0;
}

void SccSearch::search_from(Index root) {
  Index* const records = records_.data();
  const auto enter = [&](Index record) { return Frame{record, record + 1, records[record] = ++time_}; };
  for (Frame here = enter(root);;) {
    if (const Index next = records[here.next_edge++]; next != none) {
      if (records[next] == 0) {
        path_.push_back(std::exchange(here, enter(next)));
      } else {
        here.lowest = std::min(here.lowest, records[next]);
      }
      continue;
    }
    if (here.lowest < records[here.record]) {
      unassigned_.push_back(here.record);
      path_.back().lowest = std::min(path_.back().lowest, here.lowest);
    } else {
      for (; !unassigned_.empty() && records[unassigned_.back()] > here.lowest; unassigned_.pop_back())
        records[unassigned_.back()] = none - component_count_;
      records[here.record] = none - component_count_++;
      if (path_.empty()) return;
    }
    here = path_.back();
    path_.pop_back();
  }
}

Partition SccSearch::components(Roots roots) && {
  const bool is_backwards = link_records() && roots == Roots::downstream_first;
  for (const Index step : indices_of(record_of_)) {
    const Index root = record_of_[is_backwards ? record_of_.size() - 1 - step : step];
    if (records_[root] == 0) search_from(root);
  }
  std::vector<Index> component_of = std::move(record_of_);
  for (Index& entry : component_of) entry = none - records_[entry];
  const Index count = component_count_;
  *this = SccSearch(0);
  Rows members = Rows::group(component_of, count);
  return {std::move(component_of), std::move(members)};
}

}  // namespace lcp
