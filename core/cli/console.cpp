#include "cli/console.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string read_bytes(std::istream& stream, std::size_t most_mebibytes) {
  std::string bytes;
  std::array<char, 65536> chunk{};
  while (stream.read(chunk.data(), chunk.size()) || stream.gcount() > 0) {
    bytes.append(chunk.data(), static_cast<std::size_t>(stream.gcount()));
    if (bytes.size() > most_mebibytes << 20U)
      throw LimitError(
          {"A file may be at most " + std::to_string(most_mebibytes) + " MiB. --max-file-size raises the limit."});
  }
  return bytes;
}

std::string read_file(const std::string& path, std::istream& standard_input, std::size_t most_mebibytes) {
  if (path == "-") return read_bytes(standard_input, most_mebibytes);
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError({"This is a folder, not a file."});
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InputError({"The file cannot be read: " + std::generic_category().message(errno) + "."});
  return read_bytes(file, most_mebibytes);
}

/// The line of the task that a diagnostic is about, with a mark beneath the place.
std::string excerpt(const Diagnostic& diagnostic, std::string_view task) {
  const Place& place = diagnostic.place;
  if (place.path != "spec" || place.line == 0 || task.empty()) return "";
  for (std::size_t line = 1; line < place.line; ++line) task.remove_prefix(task.find('\n') + 1);
  const std::vector<std::string_view> characters = split_characters(task.substr(0, task.find('\n')));
  constexpr std::size_t context = 50;
  const std::size_t first = place.column - 1 - std::min(place.column - 1, context);
  std::string shown;
  for (std::size_t at = first; at < std::min(characters.size(), place.column + context); ++at)
    shown += printable(characters[at]);
  return "  " + shown + "\n  " + std::string(place.column - 1 - first, ' ') +
         std::string(std::clamp<std::size_t>(place.length, 1, context), '^') + "\n";
}

}  // namespace

std::string Console::read(const std::string& path) {
  turn_to(path);
  return read_file(path, streams_.in, file_mebibytes_);
}

std::optional<std::string> Console::read_beside(const std::string& path, const std::string& name) {
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  // A ROS map often names its picture by where it was on the robot.
  for (const std::filesystem::path& place : {folder / name, folder / std::filesystem::path(name).filename()}) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(place, ignored)) continue;
    turn_to(place.string());
    std::string bytes = read_file(std::filesystem::absolute(place, ignored).string(), streams_.in, file_mebibytes_);
    turn_to(path);
    files_.insert(name);
    return bytes;
  }
  return std::nullopt;
}

void Console::turn_to(const std::string& path) {
  file_ = path == "-" ? "standard input" : printable(path);
  if (!path.empty()) files_.insert(file_);
}

void Console::warn(const Warnings& warnings) {
  for (const Diagnostic& warning : warnings) print("warning", warning);
  warnings_.insert(warnings_.end(), warnings.begin(), warnings.end());
}

void Console::tell_progress(std::string_view news) const {
  streams_.errors << "progress: " + std::string(news) + "\n" << std::flush;
}

void Console::print(const std::string& severity, const Diagnostic& diagnostic) const {
  const bool about_file =
      !file_.empty() && !diagnostic.place.path.starts_with("--") && !files_.contains(diagnostic.place.path);
  streams_.errors << severity << ": " << (about_file ? file_ + ": " : "") << to_string(diagnostic) << "\n"
                  << excerpt(diagnostic, task_);
}

void write_file(const std::string& path, const std::string& content) {
  std::error_code error;
  const bool is_special = std::filesystem::exists(path, error) &&
                          !std::filesystem::is_regular_file(std::filesystem::symlink_status(path, error));
  const std::string draft = is_special ? path : path + ".part";
  std::ofstream file(draft, std::ios::binary);
  file << content;
  file.close();
  error = file ? std::error_code() : std::error_code(errno, std::generic_category());
  if (file && !is_special) std::filesystem::rename(draft, path, error);
  if (!file || error)
    throw InputError({"The file " + in_quotes(path) + " cannot be written: " + error.message() + "."});
}

}  // namespace lcp
