#pragma once

#include <iosfwd>
#include <optional>
#include <set>
#include <string>

#include "support/error.hpp"
#include "support/limits.hpp"

namespace lcp {

struct Streams {
  std::istream& in;
  std::ostream& out;
  std::ostream& errors;
  bool errors_are_terminal = false;
};

/// Reads the user's files, and tells them what is wrong and where.
class Console {
 public:
  explicit Console(Streams streams) : streams_(streams) {}

  const Streams& streams() const { return streams_; }

  void set_file_limit(std::size_t mebibytes) { file_mebibytes_ = mebibytes; }
  /// The bytes of a file, or of standard input for "-". Later diagnostics are about it.
  std::string read(const std::string& path);
  /// The same of a file that goes with that one, if it exists. Diagnostics about it have `name` as their path.
  std::optional<std::string> read_beside(const std::string& path, const std::string& name);
  /// Later diagnostics are about this file; about none if it is empty.
  void turn_to(const std::string& path);
  const std::string& file() const { return file_; }
  /// So that diagnostics about the task can show it.
  void set_task(std::string task) { task_ = std::move(task); }

  /// Prints the warnings, and keeps them for the report.
  void warn(const Warnings& warnings);
  const Warnings& warnings() const { return warnings_; }
  /// Some of the input was refused, though the rest is answered.
  void note_refusal() { has_refused_ = true; }
  bool has_refused() const { return has_refused_; }
  void tell_progress(std::string_view news) const;
  void print(const std::string& severity, const Diagnostic& diagnostic) const;

  /// `reader(bytes, warnings)` of the file. Its warnings are printed even if it throws, as they often say why.
  template <class Reader>
  auto read_with(const std::string& path, Reader reader) {
    Warnings warnings;
    try {
      auto result = reader(read(path), warnings);
      warn(warnings);
      return result;
    } catch (const Error&) {
      warn(warnings);
      throw;
    }
  }

 private:
  Streams streams_;
  std::size_t file_mebibytes_ = Limits().file_mebibytes;
  Warnings warnings_;
  std::string file_;
  std::set<std::string> files_;  ///< All so far. A diagnostic whose path is one of them is about that one.
  std::string task_;
  bool has_refused_ = false;
};

/// Replaces the file all at once, so that a crash leaves the old one whole. Throws `InputError`.
void write_file(const std::string& path, const std::string& content);

}  // namespace lcp
