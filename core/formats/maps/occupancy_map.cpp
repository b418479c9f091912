#include "formats/maps/occupancy_map.hpp"

#include <cmath>
#include <map>

#include "formats/lines.hpp"
#include "support/graph.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// The keys at the top level of a YAML file. Lists and anything nested, such as the origin, are not needed.
class YamlKeys {
 public:
  explicit YamlKeys(std::string_view text) {
    constexpr std::size_t most_keys = 1000;
    for (Lines lines(text); lines.next_with_content() && values_.size() < most_keys;) {
      const std::string_view line = lines.line();
      const std::size_t colon = line.find(':');
      if (colon == std::string_view::npos || std::string_view(" \t#-").find(line[0]) != std::string_view::npos)
        continue;
      const std::string_view value = unquoted(trimmed(line.substr(colon + 1)));
      const auto [entry, is_new] =
          values_.emplace(unquoted(trimmed(line.substr(0, colon))), Value{value, lines.place_of(value)});
      if (!is_new && !repeated_) repeated_ = {"The key " + in_quotes(entry->first) + " occurs twice.", lines.place()};
    }
  }

  struct Value {
    std::string_view text;
    Place place;

    [[noreturn]] void fail(const std::string& due) const {
      throw InputError({"This must be " + due + ", not " + in_quotes(text) + ".", place});
    }
  };

  bool has(std::string_view key) const { return values_.contains(key); }
  const Value& require(std::string_view key) const {
    if (repeated_) throw InputError(*repeated_);
    if (!has(key))
      throw InputError({"This seems to be a map of ROS's map_server, but the key " + in_quotes(key) + " is missing."});
    return values_.at(key);
  }

 private:
  /// Also without a comment.
  static std::string_view unquoted(std::string_view text) {
    if (text.starts_with("\"") || text.starts_with("'")) return text.substr(1, text.find(text[0], 1) - 1);
    return trimmed(text.substr(0, text.starts_with("#") ? 0 : std::min(text.find(" #"), text.find("\t#"))));
  }

  std::map<std::string_view, Value> values_;
  std::optional<Diagnostic> repeated_;
};

/// `is_free` is by the value of a pixel.
std::vector<std::string> rows_of_cells(const GreyPicture& picture, const Mask& is_free, double pixels_per_cell,
                                       const Place& place) {
  constexpr double rounding = 1e-6;  // Of a pixel: 0.15 / 0.05 is not quite 3.
  if (pixels_per_cell < 1 - rounding) throw InputError({"A cell cannot be smaller than a pixel.", place});
  if (std::abs(pixels_per_cell - std::round(pixels_per_cell)) < rounding) pixels_per_cell = std::round(pixels_per_cell);
  const auto cells_across = [&](std::size_t pixels) {
    return static_cast<std::size_t>(std::ceil((static_cast<double>(pixels) - rounding) / pixels_per_cell));
  };
  require_map_size(cells_across(picture.height), cells_across(picture.width), place,
                   " Choose larger cells. On the command line, --cell METRES does that.");
  const auto pixels_of = [&](std::size_t cell, std::size_t pixels) {
    const double end = std::ceil(static_cast<double>(cell + 1) * pixels_per_cell - rounding);
    return IndexRange{static_cast<Index>(static_cast<double>(cell) * pixels_per_cell + rounding),
                      static_cast<Index>(std::min(end, static_cast<double>(pixels)))};
  };
  std::vector<std::string> rows(cells_across(picture.height), std::string(cells_across(picture.width), '.'));
  for (const Index row : indices_of(rows)) {
    for (const Index y : pixels_of(row, picture.height)) {
      for (const Index column : indices_of(rows[row])) {
        for (const Index x : pixels_of(column, picture.width)) {
          if (!is_free[picture.pixels[y * picture.width + x]]) rows[row][column] = '#';
        }
      }
    }
  }
  return rows;
}

}  // namespace

bool looks_like_ros_map(std::string_view text) {
  const YamlKeys keys(text);
  return (keys.has("image") && keys.has("resolution")) || keys.has("free_thresh");
}

RosSettings read_ros_settings(std::string_view text) {
  const YamlKeys keys(text);
  const YamlKeys::Value& image = keys.require("image");
  if (image.text.empty()) image.fail("the name of a picture");
  RosSettings settings{std::string(image.text), image.place};
  settings.resolution = read_number(keys.require("resolution").text).value_or(0);
  constexpr double finest = 1e-9;
  if (settings.resolution < finest || settings.resolution > 1 / finest)
    keys.require("resolution").fail("a length in metres, such as 0.05");
  settings.free_threshold = read_number(keys.require("free_thresh").text).value_or(-1);
  if (settings.free_threshold < 0 || settings.free_threshold > 1)
    keys.require("free_thresh").fail("a number from 0 to 1");
  const std::string negate = lower_case(std::string(keys.require("negate").text));
  settings.is_negated = negate == "1" || negate == "true";
  if (!settings.is_negated && negate != "0" && negate != "false") keys.require("negate").fail("0 or 1");
  const std::string mode = keys.has("mode") ? lower_case(std::string(keys.require("mode").text)) : "trinary";
  settings.is_raw = mode == "raw";
  if (!settings.is_raw && mode != "trinary" && mode != "scale") keys.require("mode").fail("trinary, scale or raw");
  return settings;
}

Map ros_map(const GreyPicture& picture, const RosSettings& settings, double cell, const Place& cell_place,
            Warnings& warnings) {
  Mask is_free;
  for (const Index value : indices(picture.white + 1)) {
    const double occupancy = static_cast<double>(settings.is_negated ? value : picture.white - value) / picture.white;
    is_free.push_back(settings.is_raw ? value == 0 : occupancy < settings.free_threshold);
  }
  constexpr std::uint16_t unknown_grey = 205;
  if (picture.white == 255 && is_free[unknown_grey] &&
      std::find(picture.pixels.begin(), picture.pixels.end(), unknown_grey) != picture.pixels.end()) {
    warnings.push_back(
        {"With this free_thresh, the grey that map_saver writes for unknown space counts as free, as it "
         "does in ROS. A free_thresh of 0.196 would keep the agent out of it."});
  }
  const std::string side = format_number(cell, 12);
  return {"a ROS map",
          "A cell is " + side +
              " m wide, which is what a step costs, and is floor if all its pixels are free. There are eight moves.",
          rows_of_cells(picture, is_free, cell / settings.resolution, cell_place), R"("moves": 8, "cost": )" + side};
}

Map floor_plan_map(const GreyPicture& picture, double threshold, bool is_negated, double cell,
                   const Place& cell_place) {
  Mask is_free;
  for (const Index value : indices(picture.white + 1))
    is_free.push_back((value > threshold * picture.white) != is_negated);
  return {"a floor plan", "A cell is " + format_number(cell) + " pixels wide, and is floor if all of them are.",
          rows_of_cells(picture, is_free, cell, cell_place)};
}

}  // namespace lcp
