#include "learn/ledger.hpp"

#include "support/fingerprint.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

bool replaces(const Batch& later, const Batch& earlier) {
  return later.log &&
         std::find(later.log->replaces.begin(), later.log->replaces.end(), earlier.id) != later.log->replaces.end();
}

/// The longer of two readings of one log, or else the second.
Batch joined(Batch first, Batch second) {
  if (std::pair(first.log->rows, total_of(tally_of(first.counts))) >
      std::pair(second.log->rows, total_of(tally_of(second.counts))))
    std::swap(first, second);
  std::vector<std::string>& replaced = second.log->replaces;
  replaced.insert(replaced.end(), first.log->replaces.begin(), first.log->replaces.end());
  replaced.push_back(first.id);
  std::sort(replaced.begin(), replaced.end());
  replaced.erase(std::unique(replaced.begin(), replaced.end()), replaced.end());
  return second;
}

}  // namespace

bool Ledger::are_one(const Batch& known, const Batch& fresh, Warnings& warnings) {
  const bool same_place = known.log->is_in_place_of(*fresh.log);
  const bool same_beginning = known.log->begins_like(*fresh.log);
  if (!same_place && !same_beginning) return false;
  const bool known_is_shorter = known.log->rows <= fresh.log->rows;
  const Tally shorter = tally_of((known_is_shorter ? known : fresh).counts);
  const Tally longer = tally_of((known_is_shorter ? fresh : known).counts);
  const std::uint64_t shorter_rows = std::min(known.log->rows, fresh.log->rows);
  const bool has_grown = includes(longer, shorter) || includes(shorter, longer);
  const bool holds_counts = shorter_rows != total_of(shorter);
  const std::string name = in_quotes(fresh.log->name);

  if (same_place && same_beginning && has_grown) return true;
  if (same_beginning && is_unrepeatable(shorter, shorter_rows)) {
    warnings.push_back({"The log " + name + " begins with the rows of " + in_quotes(known.log->name) +
                        ", too many to be chance. They are taken for one log, and the longer one counts."});
    return true;
  }
  if (same_place && holds_counts && has_grown) {
    warnings.push_back({"No count in the log " + name +
                        " has fallen since it was last read, so it is taken to be a running total. If it holds new "
                        "samples only, give it another name."});
    return true;
  }
  if (same_place) {
    warnings.push_back({"The log " + name + " no longer begins as it did. It is taken for a new one, and its " +
                        format_count(static_cast<double>(total_of(tally_of(known.counts)))) +
                        " earlier samples count too."});
  } else if (known.log->digests.back() == fresh.log->digests.back() &&
             !std::exchange(has_warned_of_equal_logs_, true)) {
    warnings.push_back({"The logs " + in_quotes(known.log->name) + " and " + name +
                        " are equal. That may be chance, so both count. If one is a copy, leave it out."});
  }
  return false;
}

void Ledger::add(Batch batch, Warnings& warnings) {
  std::erase_if(batches_, [&](const Batch& known) { return replaces(batch, known); });
  for (const Batch& known : batches_) {
    if (replaces(known, batch)) return;
    if (known.id != batch.id) continue;
    if (tally_of(known.counts) == tally_of(batch.counts) && (batch.log || known.survey.starts == batch.survey.starts))
      return;
    throw InputError({"Two runs made the batch " + in_quotes(batch.id) +
                      " from the same seed, so their samples are not independent. Give each run a seed of its own. "
                      "On the command line, that is --seed."});
  }
  for (std::size_t place = batches_.size(); batch.log && place-- > 0;) {
    if (!batches_[place].log || !are_one(batches_[place], batch, warnings)) continue;
    batch = joined(std::move(batches_[place]), std::move(batch));
    batches_.erase(batches_.begin() + static_cast<std::ptrdiff_t>(place));
  }
  batches_.push_back(std::move(batch));
}

void Ledger::add_log(const Log& log, std::string name, std::string folder, Warnings& warnings) {
  LogMark mark = mark_of(log, std::move(name), std::move(folder));
  for (const Batch& known : batches_) {
    if (known.source == SampleSource::log && !known.log && begins_with(log, tally_of(known.counts)))
      mark.replaces.push_back(known.id);
  }
  const std::string id = "log-" + fingerprint(join({mark.name, mark.folder, mark.digests.back()}, "\n"));
  add({id, SampleSource::log, log.counts, std::move(mark), log.survey}, warnings);
}

bool Ledger::has(SampleSource source) const {
  return std::any_of(batches_.begin(), batches_.end(), [&](const Batch& batch) { return batch.source == source; });
}

Survey Ledger::survey() const {
  Survey all;
  for (const Batch& batch : batches_) all.add(batch.survey, {});
  return all;
}

std::string Ledger::next_id(std::uint64_t seed) const {
  std::vector<std::string> earlier;
  earlier.reserve(batches_.size());
  for (const Batch& batch : batches_) earlier.push_back(batch.id);
  std::sort(earlier.begin(), earlier.end());
  return "seed-" + std::to_string(seed) + (earlier.empty() ? "" : "-after-" + fingerprint(join(earlier, " ")));
}

std::uint64_t Ledger::next_seed(std::uint64_t seed) const {
  return batches_.empty() ? seed : hash_of(next_id(seed)) & limit::samples;
}

}  // namespace lcp
