#include "learn/sample_log.hpp"

#include <bit>

#include "support/fingerprint.hpp"
#include "support/portable_math.hpp"

namespace lcp {

bool LogMark::begins_like(const LogMark& other) const {
  const auto shared = static_cast<std::ptrdiff_t>(std::min(digests.size(), other.digests.size())) - 1;
  return std::equal(digests.begin(), digests.begin() + shared, other.digests.begin());
}

LogMark mark_of(const Log& log, std::string name, std::string folder) {
  std::vector<std::string> entries;
  entries.reserve(log.counts.size());
  for (const NamedCount& entry : log.counts)
    entries.push_back(fingerprint(entry.state + "\n" + entry.action + "\n" + entry.next));
  LogMark mark{std::move(name), std::move(folder)};
  std::uint64_t hash = stable_hash("");
  for (const Log::Row row : log.rows) {
    hash = stable_hash(std::to_string(row.count) + "\n", stable_hash(entries[row.entry], hash));
    if (std::popcount(++mark.rows) == 1) mark.digests.push_back(as_hex(hash));
  }
  mark.digests.push_back(as_hex(hash));
  return mark;
}

Tally tally_of(const std::vector<NamedCount>& counts) {
  Tally tally;
  for (const NamedCount& entry : counts) {
    if (entry.count > 0) tally[{entry.state, entry.action, entry.next}] += entry.count;
  }
  return tally;
}

std::uint64_t total_of(const Tally& tally) {
  std::uint64_t total = 0;
  for (const auto& entry : tally) total += entry.second;
  return total;
}

bool includes(const Tally& whole, const Tally& part) {
  return std::all_of(part.begin(), part.end(), [&](const auto& entry) {
    const auto found = whole.find(entry.first);
    return found != whole.end() && found->second >= entry.second;
  });
}

bool begins_with(const Log& log, const Tally& samples) {
  std::vector<NamedCount> first = log.counts;
  for (NamedCount& entry : first) entry.count = 0;
  const std::uint64_t wanted = total_of(samples);
  std::uint64_t taken = 0;
  for (std::size_t row = 0; row < log.rows.size() && taken < wanted; ++row) {
    first[log.rows[row].entry].count += log.rows[row].count;
    taken += log.rows[row].count;
  }
  return tally_of(first) == samples;
}

bool is_unrepeatable(const Tally& tally, std::uint64_t rows) {
  // The digests cover over half of the rows, so two such logs agree by chance about once in 10^9 times at most.
  constexpr double least_surprise = 44;
  // A row that holds a count is taken to be as surprising as a single step.
  const bool is_step_by_step = rows == total_of(tally);
  const auto weight = [&](std::uint64_t count) { return is_step_by_step ? static_cast<double>(count) : 1; };
  std::map<std::array<std::string, 2>, double> tries;
  for (const auto& [step, count] : tally) tries[{step[0], step[1]}] += weight(count);
  double surprise = 0;
  for (const auto& [step, count] : tally)
    surprise += weight(count) * portable_log(tries[{step[0], step[1]}] / weight(count));
  return surprise >= least_surprise;
}

}  // namespace lcp
