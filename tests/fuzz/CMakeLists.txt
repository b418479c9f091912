add_executable(lcp_fuzz fuzzer.cpp targets.cpp)
target_link_libraries(lcp_fuzz PRIVATE lcp_internals)
target_link_options(lcp_fuzz PRIVATE -fsanitize=fuzzer)
