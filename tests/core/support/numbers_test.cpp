#include "support/numbers.hpp"

#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("coded numbers come back as they were given, however many are distinct") {
  Random random(1);
  for (const Index distinct : {1, 7, 255, 256, 257, 2000}) {
    CAPTURE(distinct);
    Numbers numbers = Numbers::coded();
    std::vector<double> given;
    for (Index count = 0; count < 3 * distinct; ++count) {
      given.push_back(1.0 / (1 + (count < distinct ? count : random.below(distinct))));
      numbers.push_back(given.back());
    }
    CHECK(numbers.expanded() == given);
    CHECK(numbers.least() == 1.0 / distinct);
    CHECK(numbers.most() == 1);
    numbers.edit()[0] = given[0] = 5;
    CHECK(numbers.expanded() == given);
  }
}

TEST_CASE("stretches of one list and new numbers can be copied in any mix") {
  Random random(2);
  for (int trial = 0; trial < 40; ++trial) {
    CAPTURE(trial);
    constexpr Index size = 300;
    Numbers source = trial % 4 == 0 ? Numbers() : Numbers::coded();
    for (Index place = 0; place < size; ++place) source.push_back(random.below(trial % 2 == 0 ? 9 : 250));
    Numbers copy;
    NumberCopier copier(source, copy);
    std::vector<double> expected;
    for (Index first = 0, step = 0; step < 400; ++step) {
      if (random.below(4) == 0) copier.push_back(expected.emplace_back(random.uniform()));
      if (random.below(2) == 0) first = random.below(size);
      const IndexRange places{first, std::min(size, first + random.below(5))};
      copier.append(places);
      for (const Index place : places) expected.push_back(source[place]);
      first = places.last;
    }
    copier.flush();
    CHECK(copy.expanded() == expected);
  }
}

}  // namespace lcp::testing
