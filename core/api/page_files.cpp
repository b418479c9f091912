#include "api/page_files.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "formats/files/opening.hpp"
#include "formats/json/field.hpp"
#include "formats/maps/occupancy_map.hpp"
#include "formats/maps/text_maps.hpp"

namespace lcp {
namespace {

struct GivenFile {
  std::string name;
  std::string_view bytes;
  RecognisedFile content;
  bool is_used = false;
};

class FileOpener {
 public:
  FileOpener(const Field& request, std::string_view bytes, Warnings& warnings)
      : request_(request), warnings_(warnings) {
    for (const Field& file : request.require("files").items()) {
      const std::string_view own =
          bytes.substr(0, static_cast<std::size_t>(file.require("size").whole_number(0, bytes.size())));
      bytes.remove_prefix(own.size());
      files_.push_back({file.require("name").text(), own, recognise_file(own, warnings)});
    }
    if (files_.empty()) request.fail("There is no file.");
  }

  Json open() && {
    if (const auto symbols = request_.find("symbols"); symbols && is_own_map(files_[0].content, symbols->text())) {
      files_[0].is_used = true;
      put_map(read_text_map(files_[0].content.text, MapFormat::own, warnings_), "ownMap");
    } else {
      open_task();
      open_world();
    }
    for (const GivenFile& file : files_) {
      if (!file.is_used)
        warnings_.push_back(
            {in_quotes(file.name) + " seems to be " + file.content.description + ", and was left out."});
    }
    reply_["warnings"] = warnings_json(warnings_);
    return std::move(reply_);
  }

 private:
  /// What is typed into the map's dialog may keep to the world's own tiles, or have no floor at all.
  static bool is_own_map(const RecognisedFile& file, const std::string& symbols) {
    if (file.kind == FileKind::other) return !file.text.empty() && file.text.find(' ') == std::string::npos;
    return file.kind == FileKind::text_map &&
           (recognise_map(file.text) == MapFormat::own || uses_only(file.text, symbols));
  }

  template <class Fits>
  GivenFile* take(Fits fits) {
    for (GivenFile& file : files_) {
      if (file.is_used || !fits(file)) continue;
      file.is_used = true;
      return &file;
    }
    return nullptr;
  }

  GivenFile* take_kinds(FileKind first, FileKind last) {
    return take([&](const GivenFile& file) { return file.content.kind >= first && file.content.kind <= last; });
  }

  void open_task() {
    if (const GivenFile* file = take_kinds(FileKind::properties, FileKind::properties))
      reply_["properties"] = file->content.text;
    if (const GivenFile* automaton = take_kinds(FileKind::hoa, FileKind::reward_machine)) {
      reply_["automaton"] = automaton->content.text;
    } else if (const GivenFile* formula = take([](const GivenFile& file) { return file.name.ends_with(".ltl"); })) {
      reply_["formula"] = formula->content.text;
    }
  }

  void open_world() {
    const GivenFile* file = take_kinds(FileKind::json, FileKind::text_map);
    if (file == nullptr) file = take_kinds(FileKind::pgm, FileKind::pgm);
    if (file == nullptr && !reply_.empty()) return;
    if (file == nullptr) file = files_.data();
    reply_["name"] = file->name;
    if (file->content.kind == FileKind::pgm) return open_floor_plan(*file);
    if (file->content.kind == FileKind::ros_map) return open_ros_map(*file);
    const auto find_beside = [&](const std::string& name) {
      const GivenFile* beside = take([&](const GivenFile& other) { return other.name == name; });
      return beside == nullptr ? std::nullopt : std::optional(std::string(beside->bytes));
    };
    const Opening opening{.name = file->name, .find_beside = find_beside, .tell = [&](const std::string& reading) {
                            reply_["reading"] = reading;
                          }};
    reply_["scenario"] = write_json(convert_to_scenario(file->content, warnings_, opening));
    reply_["kind"] = file->content.kind == FileKind::json       ? "scenario"
                     : file->content.kind == FileKind::text_map ? "map"
                                                                : "model";
  }

  void put_map(const Map& map, const char* kind) {
    reply_["kind"] = kind;
    reply_["scenario"] = write_json(scenario_around(map.world()));
    reply_["reading"] = map.reading();
  }

  /// The side of a cell in pixels: as asked, or else the least that gives a map of the usual size.
  double put_picture(const GreyPicture& picture, std::optional<double> resolution) {
    const auto longer = static_cast<double>(std::max(picture.width, picture.height));
    const double usual_side = request_.require("usualSide").number({1, limit::grid_side});
    const auto asked = request_.find("cellPixels");
    const double cell = asked ? asked->number({1, limit::picture_pixels}) : std::ceil(longer / usual_side);
    reply_["picture"] = {{"width", picture.width},
                         {"height", picture.height},
                         {"resolution", resolution ? Json(*resolution) : Json()},
                         {"cellPixels", cell}};
    return cell;
  }

  void open_floor_plan(const GivenFile& file) {
    const GreyPicture picture = read_pgm(file.bytes, "");
    const auto threshold = request_.find("threshold");
    const auto is_negated = request_.find("isNegated");
    constexpr double mid_grey = 0.5;
    put_map(floor_plan_map(picture, threshold ? threshold->number({0, 1}) : mid_grey,
                           is_negated && is_negated->boolean(), put_picture(picture, std::nullopt), {}),
            "map");
  }

  /// Whatever the picture is called: the user has chosen it.
  void open_ros_map(const GivenFile& file) {
    const RosSettings settings = read_ros_settings(file.content.text);
    const GivenFile* image = take([&](const GivenFile& other) {
      return other.content.kind == FileKind::pgm && ("/" + settings.image).ends_with("/" + other.name);
    });
    if (image == nullptr) image = take_kinds(FileKind::pgm, FileKind::pgm);
    if (image == nullptr) {
      reply_["missing"] = settings.image;
      return;
    }
    const GreyPicture picture = read_pgm(image->bytes, image->name);
    put_map(ros_map(picture, settings, put_picture(picture, settings.resolution) * settings.resolution, {}, warnings_),
            "map");
  }

  const Field& request_;
  Warnings& warnings_;
  std::vector<GivenFile> files_;
  Json reply_ = Json::object();
};

}  // namespace

Json opened_files(std::string_view request) {
  const std::string_view head = request.substr(0, request.find('\n'));
  const JsonValue json = parse_json(head);
  Warnings warnings;
  const Field fields(json, "", head, warnings);
  return FileOpener(fields, request.substr(std::min(request.size(), head.size() + 1)), warnings).open();
}

}  // namespace lcp
