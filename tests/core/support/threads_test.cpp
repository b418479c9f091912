#include "support/threads.hpp"

#include <atomic>

#include "helpers/testing.hpp"
#include "support/scc_order.hpp"

namespace lcp::testing {

TEST_CASE("every job runs once, and the first failure is the one reported") {
  Progress progress;
  for (const Index threads : {1, 2, 7}) {
    const ThreadLimit limit(threads);
    std::vector<int> runs(100, 0);
    run_jobs(100, progress, [&](Index job, Progress& /*own*/) { ++runs[job]; });
    CHECK(runs == std::vector<int>(100, 1));
    const auto fail_from_the_tenth = [](Index job, Progress& /*own*/) {
      if (job >= 10) throw InputError({std::to_string(job)});
    };
    CHECK(refusal([&] { run_jobs(100, progress, fail_from_the_tenth); }).message == "10");
  }
}

TEST_CASE("an SCC is visited once, after all that it leads to, on any number of threads") {
  Random random(3);
  Progress progress;
  for (const Index threads : {1, 2, 5}) {
    // Rings, of which every other is large, each with edges into two earlier ones.
    Mdp rings;
    for (const Index ring : indices(80)) {
      const Index first = rings.state_count();
      const Index size = ring % 2 == 0 ? 1 + random.below(3) : 600;
      for (const Index place : indices(size)) {
        rings.add_transition(first + (place + 1) % size, 1);
        if (first > 0 && place < 2) rings.add_transition(random.below(first), 1);
        rings.end_choice(0);
        rings.end_state();
      }
    }
    const ThreadLimit limit(threads);
    std::vector<std::atomic<int>> visits(rings.state_count());
    std::atomic<int> too_early = 0;
    SccOrder(MdpGraph{rings}).for_each(progress, [&](Members members, Progress& /*own*/) {
      for (const Index state : members) {
        for (const Index next : MdpGraph{rings}[state]) too_early += next < members[0] && visits[next] == 0 ? 1 : 0;
      }
      for (const Index state : members) ++visits[state];
    });
    CHECK(too_early == 0);
    CHECK(std::all_of(visits.begin(), visits.end(), [](const auto& count) { return count == 1; }));
  }
}

}  // namespace lcp::testing
