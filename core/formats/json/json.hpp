#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lcp {

/// A JSON value that remembers where it stood, and keeps its members in order.
struct JsonValue {
  enum class Kind { null, boolean, number, string, array, object };

  Kind kind = Kind::null;
  double number = 0;  ///< 1 or 0 for a Boolean.
  std::string text;
  std::vector<JsonValue> items;  ///< Of an array or an object.
  std::string key;               ///< In its object.
  std::size_t begin = 0;         ///< The first byte of the value, or of its key.
};

/// The text with comments and trailing commas blanked out, so that all else keeps its place.
std::string as_strict_json(std::string_view source);

/// Reads JSON that may have comments and trailing commas. Throws `InputError`, also for a key that occurs twice.
JsonValue parse_json(std::string_view text);

/// The text as a JSON string, with its quotes.
std::string json_string(const std::string& text);

}  // namespace lcp
