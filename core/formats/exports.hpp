#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "session/answer.hpp"

namespace lcp {

/// Something that can be taken away. Exactly one of the two writers is set.
struct Export {
  std::string_view name;
  std::string (*of_question)(const Question&, const Limits&, Progress&);
  std::string (*of_answer)(const Answer&, const Limits&, Progress&);
};

/// Throws `InputError`, about `place`, for an unknown name.
const Export& find_export(const std::string& name, const Place& place);
std::vector<std::string> export_names();

}  // namespace lcp
