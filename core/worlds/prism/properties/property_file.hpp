#pragma once

#include <vector>

#include "support/text.hpp"
#include "worlds/prism/scope.hpp"

namespace lcp::prism {

/// A property file, with its declarations parsed and its properties only marked off: one that is wrong must not take
/// the others with it. It refers to the source's text.
struct PropertyFile {
  /// Throws `InputError` or `LimitError`.
  explicit PropertyFile(Source text);

  Source source;
  Declarations declarations;     ///< Constants, formulas and labels.
  std::vector<Span> properties;  ///< Each with its name, and without its `;`.
};

/// The property files whose declarations are in force.
class PropertyFiles {
 public:
  explicit PropertyFiles(std::vector<NamedText> texts);
  PropertyFiles(const PropertyFiles&) = delete;
  PropertyFiles& operator=(const PropertyFiles&) = delete;

  const std::vector<PropertyFile>& all() const { return files_; }
  /// For a `Scope`: the given ones, and then the files'.
  std::vector<Scope::Unit> after(std::vector<Scope::Unit> units) const;

 private:
  std::vector<NamedText> texts_;
  std::vector<PropertyFile> files_;
};

/// Whether the text holds any of PRISM's queries, such as `Pmax=? [`, or another tool's.
bool looks_like_property(std::string_view text);
/// Whether the first query in it is about a reward.
bool looks_like_reward_property(std::string_view text);

}  // namespace lcp::prism
