#include <iostream>
#include <iterator>
#include <lcp/lcp.hpp>

int main() {
  try {
    std::cout << lcp::api::solve(std::string(std::istreambuf_iterator<char>(std::cin), {}));
  } catch (const lcp::api::Error& error) {
    std::cerr << error.what();
    return 2;
  }
}
