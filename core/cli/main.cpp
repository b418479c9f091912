#include <unistd.h>

#include <iostream>

#include "cli/program.hpp"

int main(int count, char** words) {
  return lcp::run_program({words + 1, words + count}, {std::cin, std::cout, std::cerr, isatty(STDERR_FILENO) == 1});
}
