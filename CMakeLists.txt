cmake_minimum_required(VERSION 3.20)
project(lcp VERSION 0.1.0 LANGUAGES CXX)

option(LCP_BUILD_TESTS "Build the doctest suite" ON)
option(LCP_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(LCP_WARNINGS_AS_ERRORS "Fail on compiler warnings" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(MSVC)
  add_compile_options(/utf-8)
else()
  # Fused multiply-add would round differently from WebAssembly, and a seed must give the same run everywhere.
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off)
  add_compile_options($<$<BOOL:${LCP_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 sees overlapping copies in any "text" + std::string.
endif()
if(LCP_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
endif()

# Defines lcp_<name> for a header-only library. Under Emscripten find_package misses Eigen, and /usr/include on the
# path would bring in the host's C library, so each library's folder is reached through a link of its own.
function(lcp_header_library name header debian_package other_package)
  find_path(LCP_${name}_DIR ${header}
    PATHS /usr/local/include /usr/include /opt/homebrew/include PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH)
  if(NOT LCP_${name}_DIR)
    message(FATAL_ERROR "${header} was not found. Install ${debian_package} (Debian, Ubuntu) or ${other_package} "
      "(Homebrew), or set -DLCP_${name}_DIR to the folder that holds it.")
  endif()
  cmake_path(GET header PARENT_PATH folder)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/third_party)
  file(CREATE_LINK ${LCP_${name}_DIR}/${folder} ${PROJECT_BINARY_DIR}/third_party/${folder} SYMBOLIC)
  add_library(lcp_${name} INTERFACE)
  target_include_directories(lcp_${name} SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/third_party)
endfunction()

lcp_header_library(eigen Eigen/SparseCore libeigen3-dev eigen)
lcp_header_library(json nlohmann/json.hpp nlohmann-json3-dev nlohmann-json)

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(LCP_BUILD_TESTS)
  lcp_header_library(doctest doctest/doctest.h doctest-dev doctest)
  enable_testing()
  add_subdirectory(tests/core)
endif()
