#pragma once

#include <string>
#include <string_view>

#include "support/error.hpp"

namespace lcp {

/// Models come before maps, worlds before tasks, and code compares by this order.
enum class FileKind {
  json,
  prism_model,
  drn,
  transitions,
  ros_map,
  text_map,
  pgm,
  hoa,
  reward_machine,
  properties,
  other,
};

struct RecognisedFile {
  FileKind kind;
  std::string description;  ///< As in "a PNG picture".
  /// As UTF-8. If it has a Markdown fence, all but its content is blanked out. Empty for a binary file.
  std::string text = {};

  /// Throws the `InputError` that says what it seems to be, and then `what_can_be_read`.
  [[noreturn]] void refuse(const std::string& what_can_be_read) const;
};

/// By its content alone. Throws `InputError` for an empty file, and for a broken encoding.
RecognisedFile recognise_file(std::string_view bytes, Warnings& warnings);

/// The text of a file that must be JSON. `what` is for the error, as in "a saved policy".
std::string json_text_of(std::string_view bytes, const std::string& what, Warnings& warnings);

}  // namespace lcp
