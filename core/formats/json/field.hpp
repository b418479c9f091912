#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/json/json.hpp"
#include "support/error.hpp"

namespace lcp {

struct NumberRange {
  double least;
  double most;
  bool excludes_least = false;
};

/// A value in the input, with the checks that give errors their cause and place.
class Field {
 public:
  /// `source` is the text that `value` was read from; empty for a command-line option.
  Field(const JsonValue& value, std::string path, std::string_view source, Warnings& warnings)
      : value_(&value), path_(std::move(path)), source_(source), warnings_(&warnings) {}

  const std::string& key() const { return value_->key; }
  const std::string& path() const { return path_; }
  bool is_null() const { return value_->kind == JsonValue::Kind::null; }
  bool is_boolean() const { return value_->kind == JsonValue::Kind::boolean; }
  bool is_number() const { return value_->kind == JsonValue::Kind::number; }
  bool is_text() const { return value_->kind == JsonValue::Kind::string; }

  bool boolean() const;
  double number(NumberRange range) const;
  std::uint64_t whole_number(std::uint64_t least, std::uint64_t most) const;
  const std::string& text() const;
  /// Text that is not empty.
  const std::string& name() const;
  std::vector<std::string> names() const;
  std::vector<Field> items() const;
  std::vector<Field> members() const;

  /// Nothing if the member is absent or null.
  std::optional<Field> find(std::string_view key) const;
  Field require(std::string_view key) const;
  /// Warns of each member that is not among `known`.
  void expect_keys(const std::vector<std::string>& known) const;

  Warnings& warnings() const { return *warnings_; }
  Place place() const;
  [[noreturn]] void fail(const std::string& message) const;
  void warn(const std::string& message) const;

 private:
  void expect(JsonValue::Kind kind) const;
  Field member(const JsonValue& value) const;

  const JsonValue* value_;
  std::string path_;
  std::string_view source_;
  Warnings* warnings_;
};

}  // namespace lcp
