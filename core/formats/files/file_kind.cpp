#include "formats/files/file_kind.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "formats/decoding.hpp"
#include "formats/explicit/drn_reader.hpp"
#include "formats/explicit/tra_reader.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "formats/lines.hpp"
#include "formats/maps/occupancy_map.hpp"
#include "formats/maps/text_maps.hpp"
#include "formats/reward_machine_reader.hpp"
#include "formats/scenario/world_readers.hpp"

namespace lcp {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view mark;
  const char* description;
};

/// How binary files begin.
constexpr std::array<Signature, 16> binary_signatures = {{
    {"\x89PNG", "a PNG picture"},
    {"\xFF\xD8\xFF", "a JPEG picture"},
    {"GIF8", "a GIF picture"},
    {"II*\0"sv, "a TIFF picture"},
    {"MM\0*"sv, "a TIFF picture"},
    {"RIFF", "a WebP picture, or a sound or a film"},
    {"P6\n", "a colour picture in PPM"},
    {"%PDF", "a PDF document"},
    {"PK\x03\x04", "a ZIP archive, or a document or workbook packed as one"},
    {"\x1F\x8B", "a gzip archive"},
    {"\xFD"
     "7zXZ",
     "an xz archive"},
    {"\x93NUMPY", "a NumPy array"},
    {"\x89HDF", "an HDF5 file"},
    {"\x80\x04", "a Python pickle"},
    {"\x80\x05", "a Python pickle"},
    {"\x7F"
     "ELF",
     "a program"},
}};

/// How a line near the top of a text file begins.
constexpr std::array<Signature, 19> line_signatures = {{
    {"# Labels", "the labels (.lab) of an explicit model, which are read with its .tra"},
    {"0=\"", "the labels (.lab) of an explicit model, which are read with its .tra"},
    {"#DECLARATION", "the labels (.lab) of an explicit model, which are read with its .tra"},
    {"# States", "the states (.sta) of an explicit model, which are read with its .tra"},
    {"0:(", "the states (.sta) of an explicit model, which are read with its .tra"},
    {"# Reward structure", "the rewards of an explicit model, which are read with its .tra"},
    {"version 1", "a list of MovingAI problems (.scen), whose x and y are the column and the row of a .map"},
    {"<?xml", "XML"},
    {"<svg", "an SVG drawing"},
    {"<!DOCTYPE", "a web page"},
    {"<html", "a web page"},
    {"import ", "a program's source"},
    {"#include", "a program's source"},
    {"#!/", "a script"},
    {"def ", "a program's source"},
    {"(define", "PDDL"},
    {"discount:", "a POMDP in Cassandra's format"},
    {"digraph", "a graph for Graphviz"},
    {"never {", "a never claim of Spin"},
}};

/// Keeps the line endings, and so the lines of what is left.
void blank_out(std::string& text, std::size_t begin, std::size_t end) {
  for (char& character : std::span(text).subspan(begin, end - begin)) {
    if (character != '\n' && character != '\r') character = ' ';
  }
}

void unfence(std::string& text) {
  constexpr std::string_view fence = "```";
  const std::size_t open = text.find(fence);
  if (open == std::string::npos) return;
  const std::size_t before = open == 0 ? std::string::npos : text.find_last_not_of(" \t", open - 1);
  if (before != std::string::npos && text[before] != '\n' && text[before] != '\r') return;
  const std::size_t begin = std::min(text.find_first_of(" \t\r\n{", open), text.size());
  text.resize(std::min(text.find(fence, begin), text.size()));
  blank_out(text, 0, begin);
}

bool begins_as_json_object(std::string_view text) {
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    if (!text.starts_with("//") && !text.starts_with("/*")) return text.starts_with("{");
    const std::size_t end = text[1] == '/' ? text.find_first_of("\r\n") : text.find("*/", 2);
    if (end == std::string_view::npos) return false;
    text.remove_prefix(end + (text[1] == '/' ? 0 : 2));
  }
}

const char* known_other_text(std::string_view text) {
  constexpr int lines_searched = 20;
  Lines lines(text);
  for (int line = 0; line < lines_searched && lines.next_with_content(); ++line) {
    for (const auto& [mark, description] : line_signatures) {
      if (trimmed(lines.line()).starts_with(mark)) return description;
    }
  }
  return nullptr;
}

/// A guess from the first line.
std::string unknown_text(std::string_view text) {
  Lines lines(text);
  while (lines.next_with_content() && trimmed(lines.line()).starts_with("#")) {
  }
  const std::string_view line = trimmed(lines.line());
  const auto has = [&](std::string_view part) { return line.find(part) != std::string_view::npos; };
  const bool is_alone = !lines.next_with_content();
  if (line.starts_with("[") && !line.starts_with("[]")) return "a list, but not of the rows of a map";
  if (!line.empty() && line.find_first_not_of("0123456789.-+eE,; \t") == std::string_view::npos)
    return "a table of numbers";
  if (is_alone && (has("F ") || has("G ") || has(" U ") || has("<>") || has("[]"))) return "a formula of LTL";
  if (line == "---" || (!is_alone && (has(": ") || line.ends_with(":")) && !has(". "))) return "YAML";
  if (!is_alone && (has(",") || has(";") || has("\t")) && !has(". "))
    return lower_case(std::string(line)).find("action") != std::string::npos ? "a log of steps"
                                                                             : "a table, such as CSV";
  return "text that begins with " + in_quotes(line.empty() ? trimmed(text) : line);
}

RecognisedFile recognise_text(std::string_view text) {
  if (begins_as_json_object(text)) return {FileKind::json, "JSON"};
  if (looks_like_hoa(text)) return {FileKind::hoa, "an automaton in HOA"};
  if (looks_like_drn(text)) return {FileKind::drn, "a model in Storm's DRN"};
  if (looks_like_transitions(text)) return {FileKind::transitions, "the transitions (.tra) of an explicit model"};
  const std::string_view top = text.substr(0, limit::property_file_bytes);
  if (text.find("endmodule") == std::string_view::npos && is_property(top))
    return {FileKind::properties, "a PRISM property file"};
  if (looks_like_prism_model(text)) return {FileKind::prism_model, "a PRISM model"};
  if (looks_like_reward_machine(text)) return {FileKind::reward_machine, "a reward machine"};
  if (looks_like_ros_map(top)) return {FileKind::ros_map, "a map of ROS's map_server"};
  if (const char* description = known_other_text(top)) return {FileKind::other, description};
  if (recognise_map(text)) return {FileKind::text_map, "a map"};
  return {FileKind::other, unknown_text(top)};
}

}  // namespace

void RecognisedFile::refuse(const std::string& what_can_be_read) const {
  throw InputError({"This seems to be " + description + ". " + what_can_be_read});
}

RecognisedFile recognise_file(std::string_view bytes, Warnings& warnings) {
  if (looks_like_pgm(bytes)) return {FileKind::pgm, "a PGM picture"};
  for (const auto& [mark, description] : binary_signatures) {
    if (bytes.starts_with(mark)) return {FileKind::other, description};
  }
  Warnings about_encoding;
  std::string text = decode_text(bytes, about_encoding);
  const bool is_json = begins_as_json_object(text);
  if (!is_json && text.find('\0') != std::string::npos)
    return {FileKind::other, bytes.starts_with("BM") ? "a BMP picture" : "a binary file"};
  warnings.insert(warnings.end(), about_encoding.begin(), about_encoding.end());
  if (!is_json) unfence(text);
  if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw InputError({"The file is empty."});
  RecognisedFile file = recognise_text(text);
  file.text = std::move(text);
  return file;
}

std::string json_text_of(std::string_view bytes, const std::string& what, Warnings& warnings) {
  RecognisedFile file = recognise_file(bytes, warnings);
  if (file.kind != FileKind::json) file.refuse("Here " + what + " is due, which is JSON that lcp wrote.");
  return std::move(file.text);
}

}  // namespace lcp
