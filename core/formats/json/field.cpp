#include "formats/json/field.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_warnings = 20;

std::string name_of(JsonValue::Kind kind) {
  constexpr std::array<const char*, 6> names = {"null",           "true or false", "a number",
                                                "text in quotes", "a list in [ ]", "an object in { }"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace

Place Field::place() const {
  return source_.empty() ? Place{path_} : place_in(source_, value_->begin, value_->begin + 1, path_);
}

void Field::fail(const std::string& message) const { throw InputError({message, place()}); }

void Field::warn(const std::string& message) const {
  if (warnings_->size() < most_warnings) warnings_->push_back({message, place()});
  if (warnings_->size() == most_warnings) warnings_->push_back({"Further warnings about the file are not shown."});
}

void Field::expect(JsonValue::Kind kind) const {
  if (value_->kind == kind) return;
  fail("This must be " + name_of(kind) + ", not " +
       (is_text() ? "the text " + in_quotes(value_->text) : name_of(value_->kind)) + ".");
}

bool Field::boolean() const {
  expect(JsonValue::Kind::boolean);
  return value_->number != 0;
}

double Field::number(NumberRange range) const {
  expect(JsonValue::Kind::number);
  const double value = value_->number;
  if ((range.excludes_least ? value > range.least : value >= range.least) && value <= range.most) return value + 0.0;
  fail("This must be " + std::string(range.excludes_least ? "above " : "at least ") + format_number(range.least, 16) +
       " and at most " + format_number(range.most, 16) + ", not " + format_number(value, 15) + ".");
}

std::uint64_t Field::whole_number(std::uint64_t least, std::uint64_t most) const {
  const double value = number({static_cast<double>(least), static_cast<double>(most)});
  if (value != std::floor(value)) fail("This must be a whole number, not " + format_number(value, 15) + ".");
  return static_cast<std::uint64_t>(value);
}

const std::string& Field::text() const {
  expect(JsonValue::Kind::string);
  return value_->text;
}

const std::string& Field::name() const {
  if (text().empty()) fail("This must not be empty.");
  return text();
}

std::vector<std::string> Field::names() const {
  std::vector<std::string> names;
  for (const Field& item : items()) names.push_back(item.name());
  return names;
}

std::vector<Field> Field::items() const {
  expect(JsonValue::Kind::array);
  std::vector<Field> items;
  for (const JsonValue& item : value_->items)
    items.emplace_back(item, path_ + "[" + std::to_string(items.size()) + "]", source_, *warnings_);
  return items;
}

Field Field::member(const JsonValue& value) const {
  return {value, (path_.empty() ? "" : path_ + ".") + printable(std::string_view(value.key).substr(0, 60)), source_,
          *warnings_};
}

std::vector<Field> Field::members() const {
  expect(JsonValue::Kind::object);
  std::vector<Field> members;
  for (const JsonValue& item : value_->items) members.push_back(member(item));
  return members;
}

std::optional<Field> Field::find(std::string_view key) const {
  expect(JsonValue::Kind::object);
  for (const JsonValue& item : value_->items) {
    if (item.key == key && item.kind != JsonValue::Kind::null) return member(item);
  }
  return std::nullopt;
}

Field Field::require(std::string_view key) const {
  if (const auto found = find(key)) return *found;
  for (const JsonValue& item : value_->items) {
    if (item.key != key && item.key.size() > 2 && edit_distance(item.key, key) <= 1) {
      member(item).fail("The key " + in_quotes(key) + " is missing. Is " + in_quotes(item.key) +
                        " a misspelling of it?");
    }
  }
  fail("The key " + in_quotes(key) + " is missing.");
}

void Field::expect_keys(const std::vector<std::string>& known) const {
  expect(JsonValue::Kind::object);
  for (const JsonValue& item : value_->items) {
    if (std::find(known.begin(), known.end(), item.key) != known.end()) {
      if (item.kind == JsonValue::Kind::null) member(item).warn("This is null, so it counts as left out.");
      continue;
    }
    member(item).warn("The key " + in_quotes(item.key) + " is not known, and is ignored." +
                      did_you_mean(item.key, known));
  }
}

}  // namespace lcp
