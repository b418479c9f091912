#include <filesystem>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/interruption.hpp"
#include "cli/process_simulator.hpp"
#include "formats/files/opening.hpp"
#include "formats/samples/counts_file.hpp"
#include "formats/samples/log_reader.hpp"
#include "session/learning_job.hpp"
#include "support/fingerprint.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Which states there are depends on where the samples came from, so files are read first and checked afterwards.
struct SampleFile {
  std::string path;
  CountsFile content;  ///< For a log, without a world.
};

CountsFile add_counts_file(const std::string& path, Ledger& ledger, Console& console) {
  return console.read_with(path, [&](std::string_view bytes, Warnings& warnings) {
    CountsFile file = read_counts_file(bytes, warnings);
    for (const Batch& batch : file.batches) ledger.add(batch, warnings);
    ledger.survey();  // Names this file if it is of another world.
    return file;
  });
}

CountsFile add_log(std::string_view bytes, const std::string& path, Scenario& scenario, Warnings& warnings) {
  const Log log = read_log(bytes, warnings, scenario.world->is_discovered());
  std::error_code error;
  std::filesystem::path place = std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
  if (error) place = path;
  scenario.samples.add_log(log, place.filename().string(), fingerprint(place.parent_path().string()), warnings);
  scenario.samples.survey();
  return {"", {{"", SampleSource::log, log.counts}}};
}

CountsFile add_log_file(const std::string& path, Scenario& scenario, Console& console) {
  return console.read_with(
      path, [&](std::string_view bytes, Warnings& warnings) { return add_log(bytes, path, scenario, warnings); });
}

void require_samples_to_fit(const std::vector<SampleFile>& files, const BuiltWorld& built, Console& console) {
  if (files.empty()) return;
  const NameIndex names(built);
  std::string world;
  for (const SampleFile& file : files) {
    console.turn_to(file.path);
    if (!file.content.world.empty()) {
      if (world.empty()) world = fingerprint(built);
      file.content.require_world(world);
    }
    for (const Batch& batch : file.content.batches) {
      for (const NamedCount& entry : batch.counts) {
        names.action(names.state(entry.state, entry.place), entry.action, entry.place);
        names.state(entry.next, entry.place);
      }
    }
  }
}

/// Without a process, from the scenario's own world.
Answer learn_from(SimulatorProcess* process, LearningJob& job, const LearningJob::Observer& observe) {
  const BuiltWorld& built = job.question().built;
  if (process == nullptr) return job.learn(*simulator_of(built, job.seed()), observe);
  if (job.learns_in_episodes()) {
    ProcessEnvironment environment(*process, job);
    return job.learn(environment, observe);
  }
  ProcessSimulator simulator(*process, built);
  return job.learn(simulator, observe);
}

std::string unused_rescue_path() {
  std::string path = "lcp-counts.json";
  for (int number = 2; std::filesystem::exists(path); ++number) path = "lcp-counts-" + std::to_string(number) + ".json";
  return path;
}

}  // namespace

std::string learn_command(const Arguments& arguments, Console& console) {
  Scenario scenario = load_scenario(arguments, console, [&](std::string_view log, Warnings& warnings) {
    Scenario unknown = open_scenario(R"({"world": {"type": "simulator"}})", warnings);
    add_log(log, arguments.subjects[0], unknown, warnings);
    return unknown;
  });
  std::vector<SampleFile> files;
  for (const std::string& path : arguments.all("--counts"))
    files.push_back({path, add_counts_file(path, scenario.samples, console)});
  for (const std::string& path : arguments.all("--log")) files.push_back({path, add_log_file(path, scenario, console)});
  console.turn_to(arguments.subjects[0]);

  const std::optional<std::string> command = arguments.text("--simulator");
  // The scenario's budget was set without this log in mind.
  if (!command && arguments.has("--log") && !arguments.has("--samples") && !arguments.has("--samples-per-pair")) {
    scenario.learning.samples = 0;
    scenario.learning.samples_per_pair.reset();
  }
  Progress progress = progress_for(arguments, console);
  LearningJob job(scenario, command ? SampleSource::simulator : SampleSource::world, arguments.limits(), progress);
  const BuiltWorld& built = job.question().built;
  require_samples_to_fit(files, built, console);
  console.turn_to(arguments.subjects[0]);

  const auto save = [&](const std::string& path) {
    write_file(path, write_counts_file({fingerprint(built), job.batches()}));
  };
  const std::optional<std::string> save_path = arguments.text("--save-counts");
  if (save_path) save(*save_path);  // A path that cannot be written should fail before the work.

  std::optional<InterruptionGuard> guard;
  if (command || save_path) guard.emplace();
  const double timeout = arguments.number("--simulator-timeout", {0, 1e9, true}).value_or(60);
  std::optional<SimulatorProcess> process;
  if (command) process.emplace(*command, job.seed(), timeout);
  LearningJob::Observer observe;
  if (arguments.has("--progress")) {
    observe = [&](const Question& /*question*/, const Counts& counts, const Learned& /*learned*/) {
      console.tell_progress(format_count(static_cast<double>(counts.total())) + " samples");
    };
  }
  try {
    Answer answer = learn_from(process ? &*process : nullptr, job, observe);
    if (save_path) save(*save_path);
    return present(std::move(answer), scenario, arguments, console);
  } catch (const std::exception&) {
    if (guard && job.has_new_samples()) {
      const std::string path = save_path.value_or(unused_rescue_path());
      save(path);
      console.streams().errors << "The " << format_count(static_cast<double>(job.samples()))
                               << " samples so far are saved. Go on from them with --counts " << printable(path)
                               << "\n";
    }
    throw;
  }
}

std::string merge_command(const Arguments& arguments, Console& console) {
  Ledger ledger;
  std::string world;
  for (const std::string& path : arguments.subjects) {
    const CountsFile file = console.read_with(path, read_counts_file);
    if (world.empty()) world = file.world;
    file.require_world(world);
    Warnings warnings;
    for (const Batch& batch : file.batches) ledger.add(batch, warnings);
    ledger.survey();
    console.warn(warnings);
  }
  return write_counts_file({world, ledger.batches()});
}

}  // namespace lcp
