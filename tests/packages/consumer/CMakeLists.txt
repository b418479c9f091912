cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(LCP_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(lcp GIT_REPOSITORY ${LCP_REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(lcp)
else()
  find_package(lcp 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE lcp::lcp)
