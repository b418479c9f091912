#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("LCP_FUZZ_TARGET");
  lcp::testing::try_input(target != nullptr ? target : "scenario", {reinterpret_cast<const char*>(data), size});
  return 0;
}
