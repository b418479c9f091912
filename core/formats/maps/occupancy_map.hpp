#pragma once

#include <optional>

#include "formats/maps/map.hpp"
#include "formats/maps/pgm_reader.hpp"

namespace lcp {

/// What the YAML file of ROS's map_server says about its picture.
struct RosSettings {
  std::string image;
  Place image_place;
  double resolution = 1;  ///< Metres to a pixel.
  double free_threshold = 0;
  bool is_negated = false;
  bool is_raw = false;  ///< Pixels are occupancies in percent, and only 0 is free.
};

bool looks_like_ros_map(std::string_view text);
/// Throws `InputError`.
RosSettings read_ros_settings(std::string_view text);

// In both, cells are counted from the top left pixel, and a cell is floor if every pixel that it touches is free. They
// throw `InputError` or `LimitError` about `cell_place`.

/// `cell` is in metres.
Map ros_map(const GreyPicture& picture, const RosSettings& settings, double cell, const Place& cell_place,
            Warnings& warnings);

/// `cell` is in pixels. A pixel is free if it is lighter than the share `threshold` of white; if negated, darker.
Map floor_plan_map(const GreyPicture& picture, double threshold, bool is_negated, double cell, const Place& cell_place);

}  // namespace lcp
