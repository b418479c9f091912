foreach(name phases sweep)
  add_executable(lcp_bench_${name} EXCLUDE_FROM_ALL ${name}.cpp ${PROJECT_SOURCE_DIR}/core/cli/large_pages.cpp)
  target_link_libraries(lcp_bench_${name} PRIVATE lcp_internals)
endforeach()
