#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "support/index.hpp"

namespace lcp {

/// Numbers labels in order of first mention.
class LabelList {
 public:
  std::vector<Index> number(const std::vector<std::string>& labels) {
    std::vector<Index> numbers;
    for (const std::string& label : labels) {
      const auto [entry, is_new] = number_of_.emplace(label, count_of(names_));
      if (is_new) names_.push_back(label);
      numbers.push_back(entry->second);
    }
    return numbers;
  }

  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, Index> number_of_;
};

}  // namespace lcp
