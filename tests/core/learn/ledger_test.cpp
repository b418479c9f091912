#include "learn/ledger.hpp"

#include "formats/samples/counts_file.hpp"
#include "formats/samples/log_reader.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

std::string tosses(Random& random, Index count) {
  std::string rows;
  for (; count > 0; --count) rows += random.below(2) == 0 ? "s,toss,heads\n" : "s,toss,tails\n";
  return rows;
}

/// A ledger that is saved and read back after every change.
struct Book {
  void read(const std::string& name, const std::string& rows, const std::string& folder = "here") {
    ledger.add_log(read_log(rows, warnings), name, folder, warnings);
    const CountsFile file = read_counts_file(write_counts_file({"world", ledger.batches()}), warnings);
    ledger = {};
    for (const Batch& batch : file.batches) ledger.add(batch, warnings);
  }

  void merge(const Book& other) {
    for (const Batch& batch : other.ledger.batches()) ledger.add(batch, warnings);
  }

  std::uint64_t samples() const {
    std::uint64_t total = 0;
    for (const Batch& batch : ledger.batches()) total += total_of(tally_of(batch.counts));
    return total;
  }

  Ledger ledger;
  Warnings warnings;
};

}  // namespace

TEST_CASE("however logs grow and whenever they are read, each row counts once") {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    CAPTURE(trial);
    std::array<std::string, 3> logs;
    std::array<Book, 2> books;
    std::array<Index, 3> rows{};
    for (int reading = 0; reading < 8; ++reading) {
      const Index log = random.below(3);
      const Index added = (rows[log] == 0 ? 1 : 0) + random.below(trial % 2 == 0 ? 3 : 60);
      logs[log] += tosses(random, added);
      rows[log] += added;
      books[random.below(2)].read("log" + std::to_string(log), logs[log]);
    }
    books[0].merge(books[1]);
    books[1].merge(books[0]);
    REQUIRE(books[0].samples() == rows[0] + rows[1] + rows[2]);
    REQUIRE(books[1].samples() == books[0].samples());
  }
}

TEST_CASE("logs that are equal by chance all count, and a copy of a long one does not") {
  Book book;
  for (int run = 0; run < 20; ++run) book.read("steps.csv", "s,toss,heads\n", "job" + std::to_string(run));
  CHECK(book.samples() == 20);
  CHECK(mentions(book.warnings.at(0).message, "both count"));

  Random random(2);
  const std::string rows = tosses(random, 100);
  book = {};
  book.read("steps.csv", rows);
  book.read("moved.csv", rows + tosses(random, 30), "there");
  CHECK(book.samples() == 130);
  CHECK(mentions(book.warnings.at(0).message, "too many to be chance"));
}

TEST_CASE("a log that was written anew counts beside the old one, and running totals in place of it") {
  Random random(3);
  Book book;
  book.read("today.csv", tosses(random, 50));
  book.read("today.csv", tosses(random, 200));
  CHECK(book.samples() == 250);
  CHECK(mentions(book.warnings.at(0).message, "no longer begins"));

  book = {};
  book.read("totals.csv", "state,action,next,count\ns,toss,heads,10\ns,toss,tails,12\n");
  book.read("totals.csv", "state,action,next,count\ns,toss,heads,30\ns,toss,tails,25\n");
  CHECK(book.samples() == 55);
  CHECK(mentions(book.warnings.at(0).message, "running total"));
}

TEST_CASE("batches that hold only a log's counts give way to the log itself") {
  Book released;
  const std::string file = R"({"version": 1, "world": "w", "batches": [
    {"id": "log-1", "counts": {"s": {"toss": {"heads": 1}}}},
    {"id": "log-2", "counts": {"s": {"toss": {"heads": 1, "tails": 1}}}},
    {"id": "log-3", "counts": {"s": {"toss": {"tails": 2}}}}]})";
  for (const Batch& batch : read_counts_file(file, released.warnings).batches)
    released.ledger.add(batch, released.warnings);
  Book resumed = released;
  resumed.read("steps.csv", "s,toss,heads\ns,toss,tails\ns,toss,tails\n");
  CHECK(resumed.samples() == 3 + 2);
  resumed.merge(released);
  released.merge(resumed);
  CHECK(resumed.samples() == 5);
  CHECK(released.samples() == 5);
}

}  // namespace lcp::testing
