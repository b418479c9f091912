#include <algorithm>
#include <filesystem>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/interruption.hpp"
#include "cli/process_simulator.hpp"
#include "io/counts_file.hpp"
#include "io/log_reader.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// The samples of one `lcp learn`: where those at hand came from, and how to save them with the new ones.
class Ledger {
 public:
  Ledger(const BuiltWorld& built, const Scenario& scenario) : built_(built), counts_(built.world.outline.pair_count()) {
    if (!scenario.counts.empty()) add_log(scenario.counts);
  }

  Counts& counts() { return counts_; }

  void add(const CountsFile& file) {
    if (file_.world.empty()) file_.world = fingerprint(built_);
    const std::size_t known = file_.batches.size();
    file_.merge(file);
    for (std::size_t batch = known; batch < file_.batches.size(); ++batch)
      add_named_counts(counts_, file_.batches[batch].counts, built_);
  }

  void add_log(const std::vector<NamedCount>& log) {
    add({fingerprint(built_), {{"log-" + fingerprint(write_counts(log)), log}}});
  }

  /// The simulator's seed. A run that resumes must not repeat the draws of one before it, even with the same `seed`.
  std::uint64_t begin_batch(std::uint64_t seed) {
    at_hand_ = counts_;
    std::vector<std::string> earlier;
    for (const CountsFile::Batch& batch : file_.batches) earlier.push_back(batch.id);
    std::sort(earlier.begin(), earlier.end());
    batch_id_ = "seed-" + std::to_string(seed) + (earlier.empty() ? "" : "-after-" + fingerprint(join(earlier, " ")));
    return earlier.empty() ? seed : hash_of(batch_id_) & limit::samples;
  }

  bool has_new_samples() const { return counts_.total() > at_hand_.total(); }

  void save(const std::string& path) const {
    CountsFile file{fingerprint(built_), file_.batches};
    if (has_new_samples()) file.batches.push_back({batch_id_, name_new_counts(counts_, at_hand_, built_)});
    write_file(path, write_counts_file(file));
  }

 private:
  const BuiltWorld& built_;
  CountsFile file_;
  Counts counts_;
  Counts at_hand_;
  std::string batch_id_;
};

std::string unused_rescue_path() {
  std::string path = "lcp-counts.json";
  for (int number = 2; std::filesystem::exists(path); ++number) path = "lcp-counts-" + std::to_string(number) + ".json";
  return path;
}

}  // namespace

std::string learn_command(const Arguments& arguments, Console& console) {
  Scenario scenario = load_scenario(arguments, console);
  Progress progress([](std::string_view /*phase*/) { return !was_interrupted(); });
  const Question question = pose(scenario, arguments.limits(), progress);
  Ledger ledger(question.built, scenario);
  for (const std::string& path : arguments.all("--counts")) ledger.add(console.read_with(path, read_counts_file));
  for (const std::string& path : arguments.all("--log")) ledger.add_log(console.read_with(path, read_log));
  console.turn_to(arguments.subjects[0]);

  const std::optional<std::string> command = arguments.text("--simulator");
  const bool has_own_simulator =
      question.built.world.has_dynamics() || std::holds_alternative<MountainCar>(scenario.world);
  const bool has_budget = arguments.has("--samples") || arguments.has("--samples-per-pair");
  // A log comes from the real thing, and should not be thinned with samples of the scenario's model unless that is
  // asked.
  if (!command && ledger.counts().total() > 0 && (!has_own_simulator || (arguments.has("--log") && !has_budget))) {
    scenario.learning.samples = 0;
    scenario.learning.samples_per_pair.reset();
  }
  const std::uint64_t seed = ledger.begin_batch(scenario.learning.seed);
  const std::optional<std::string> save_path = arguments.text("--save-counts");
  if (save_path) ledger.save(*save_path);  // A path that cannot be written should fail before the work.

  std::optional<InterruptionGuard> guard;
  if (command || save_path) guard.emplace();
  const double timeout = arguments.number("--simulator-timeout", {0, 1e9, true}).value_or(60);
  const std::unique_ptr<Simulator> simulator =
      command ? std::make_unique<ProcessSimulator>(question.built, *command, seed, timeout)
              : simulator_of(question.built, seed);
  try {
    Answer answer =
        learn(question, scenario,
              {*simulator, ledger.counts(), command.has_value(), arguments.has("--log") || !scenario.counts.empty()},
              arguments.limits(), progress);
    if (save_path) ledger.save(*save_path);
    return present(std::move(answer), scenario, arguments, console);
  } catch (const std::exception&) {
    if (guard && ledger.has_new_samples()) {
      const std::string path = save_path.value_or(unused_rescue_path());
      ledger.save(path);
      console.streams().errors << "The " << format_count(static_cast<double>(ledger.counts().total()))
                               << " samples so far are saved. Go on from them with --counts " << printable(path)
                               << "\n";
    }
    throw;
  }
}

std::string merge_command(const Arguments& arguments, Console& console) {
  CountsFile merged;
  for (const std::string& path : arguments.subjects) merged.merge(console.read_with(path, read_counts_file));
  return write_counts_file(merged);
}

}  // namespace lcp
