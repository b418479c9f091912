#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

const char* const machine = LCP_EXAMPLES "/own-simulator/machine.json";
const char* const machine_program = "python3 '" LCP_EXAMPLES "/own-simulator/machine.py'";

Output learn_machine(std::vector<std::string> options) {
  options.insert(options.begin(), {"learn", machine, "--json"});
  return lcp(options);
}

}  // namespace

TEST_CASE("an outside program is learned from, certified and rolled out") {
  const Output result = learn_machine({"--simulator", machine_program, "--horizon", "20"});
  CHECK(mentions(result.out, "\"met\": true"));
  CHECK_FALSE(mentions(result.out, "optimum"));
  CHECK(result.number({"policy", "success_within_horizon"}) == 1);
  CHECK(mentions(learn_machine({}).errors, "nothing to draw samples from"));
  CHECK(mentions(lcp({"learn", machine, "--simulator", machine_program}).out, "used            service"));
}

TEST_CASE("a simulator that dies, hangs or talks nonsense is reported, and its samples are saved") {
  const ScratchFolder folder;
  const std::string answer_once = R"(read request; echo '[{"used": 1}]'; read request; )";
  for (const auto& bad :
       std::vector<std::pair<std::string, std::string>>{{"exit 7", "ended with status 7"},
                                                        {"kill -9 $$", "signal 9"},
                                                        {"sleep 100", "no answer in 2 s"},
                                                        {"echo Loading...", "replied 'Loading...'"},
                                                        {"echo '[{}]'", "1 entries for 2 requests"},
                                                        {R"(echo '[{"new": 5}, {"new": 1}]')", "sum to 5"},
                                                        {R"(echo '[{"nwe": 1}, {"new": 1}]')", "Did you mean 'new'"}}) {
    const Output result = learn_machine({"--simulator", answer_once + bad.first, "--simulator-timeout",
                                         timeout_for(bad.first), "--save-counts", folder.path("saved.json")});
    CAPTURE(result.errors);
    CHECK(result.status == 2);
    CHECK(mentions(result.errors, bad.second));
    CHECK(learn_machine({"--counts", folder.path("saved.json")}).number({"samples"}) == 1);
  }
}

TEST_CASE("an interrupted run saves its samples") {
  const ScratchFolder folder;
  const Output result = learn_machine({"--simulator", R"(read r; echo '[{"used": 1}]'; read r; kill $PPID; sleep 100)",
                                       "--save-counts", folder.path("saved.json")});
  CHECK(result.status == 130);
  CHECK(mentions(text_of(folder.path("saved.json")), R"("used":1)"));
}

TEST_CASE("counts are saved, resumed and merged, and never counted twice") {
  const ScratchFolder folder;
  const std::string cliff = example_path("windy-cliff");
  const auto job = [&](const std::string& name, const std::string& seed, const std::string& samples,
                       std::vector<std::string> more = {}) {
    more.insert(more.begin(),
                {"learn", cliff, "--json", "--seed", seed, "--samples", samples, "--save-counts", folder.path(name)});
    return lcp(more).number({"samples"});
  };
  CHECK(job("base", "1", "1000") == 1000);
  CHECK(job("left", "1", "200", {"--counts", folder.path("base")}) == 1200);
  CHECK(job("right", "2", "300", {"--counts", folder.path("base")}) == 1300);
  const std::string merged =
      folder.write("merged", lcp({"merge", folder.path("left"), folder.path("right"), folder.path("base")}).out);
  CHECK(job("all", "1", "0", {"--counts", merged}) == 1500);
  CHECK(mentions(lcp({"learn", cliff, "--counts", merged}).out, "Certified"));

  job("same-seed", "1", "900");
  CHECK(mentions(lcp({"merge", folder.path("base"), folder.path("same-seed")}).errors, "not independent"));
  CHECK(mentions(lcp({"learn", example_path("pacman"), "--counts", merged}).errors, "another world"));
}

TEST_CASE("a log alone is learned from, and a name that the world lacks is found by its line") {
  const ScratchFolder folder;
  const std::string rows =
      "state,action,next "
      "state,count\nnew,run,new,80000\nnew,run,used,20000\nused,service,new,999\nused,run,used,70000\n"
      "used,run,worn,30000\nworn,service,new,999\nworn,run,worn,900\nworn,run,broken,100\n";
  const Output result = learn_machine({"--log", folder.write("log.csv", rows)});
  CHECK(mentions(result.out, "\"met\": true"));
  CHECK(result.number({"samples"}) == 202'998);
  CHECK(mentions(learn_machine({"--log", folder.write("bad.csv", rows + "worn,fly,new,1\n")}).errors,
                 "bad.csv: line 10, column 1: The state 'worn' has no action 'fly'"));
  CHECK(lcp({"learn", example_path("frozen-lake"), "--json", "--log", folder.write("grid.csv", "(0,0);Right;[0, 1]\n")})
            .number({"samples"}) == 1);
}

TEST_CASE("an experiment writes its table and chart, the same on any number of threads") {
  const ScratchFolder folder;
  for (const char* threads : {"1", "3"}) {
    const Output result =
        lcp({"experiment", "safe-delivery", "--seeds", "3", "--threads", threads, "--out", folder.path(threads)});
    CHECK(mentions(result.errors, "108/108"));
    CHECK(mentions(result.out, "4,000       0.5          0.5"));
  }
  CHECK(text_of(folder.path("1/safe-delivery.csv")) == text_of(folder.path("3/safe-delivery.csv")));
  CHECK(mentions(text_of(folder.path("1/safe-delivery.svg")), ">lcrl-shaped</text>"));
  for (const char* rate : {"0.95", "0.01"})
    lcp({"experiment", "infinite-loop-2", "--seeds", "3", "--learning-rate", rate, "--out", folder.path(rate)});
  CHECK(text_of(folder.path("0.95/infinite-loop-2.csv")) != text_of(folder.path("0.01/infinite-loop-2.csv")));
  const Output race =
      lcp({"experiment", "safe-delivery", "--seeds", "3", "--access", "episodes", "--out", folder.path("race")});
  CHECK(mentions(race.out, "in episodes\nsamples     certified    lcrl "));
  CHECK(lcp({"experiment", "--access", "walk"}).status == 2);
  CHECK(lcp({"experiment", "tetris"}).status == 2);
}

}  // namespace lcp::testing
