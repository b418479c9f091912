#include <filesystem>
#include <set>

#include "../../fuzz/targets.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("every parser reads its seeds, and answers damaged ones with a message") {
  const std::set<std::filesystem::path> files(std::filesystem::recursive_directory_iterator(LCP_FUZZ_SEEDS), {});
  Random random(1);
  for (const std::filesystem::path& file : files) {
    if (std::filesystem::is_directory(file)) continue;
    CAPTURE(file.string());
    const std::string target = file.parent_path().filename();
    const std::string seed = text_of(file);
    CHECK(try_input(target, seed) == !file.filename().string().starts_with("refused"));
    std::size_t refused = 0;
    for (int trial = 0; trial < 300; ++trial) {
      std::string damaged = seed;
      damaged.replace(random.below(count_of(seed)), random.below(6),
                      seed.substr(random.below(count_of(seed)), random.below(6)));
      refused += try_input(target, damaged) ? 0 : 1;
    }
    CHECK(refused > 50);
  }
}

}  // namespace lcp::testing
