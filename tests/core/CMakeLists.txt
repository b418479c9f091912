file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_library(lcp_test_cases OBJECT ${test_sources} ../fuzz/targets.cpp)
target_include_directories(lcp_test_cases PRIVATE .)
target_link_libraries(lcp_test_cases PRIVATE lcp_cli lcp_doctest lcp_json)
target_compile_definitions(lcp_test_cases PRIVATE LCP_EXAMPLES="${PROJECT_SOURCE_DIR}/examples" LCP_FUZZ_SEEDS="${PROJECT_SOURCE_DIR}/tests/fuzz/seeds"
  LCP_COMPILER="${CMAKE_CXX_COMPILER}" LCP_SANITIZE=$<BOOL:${LCP_SANITIZE}>)
set(heavy_sources helpers/brute_force.cpp helpers/stepped_world.cpp
  referee/algebra.cpp referee/arena.cpp referee/referee.cpp referee/optimum.cpp)
set_source_files_properties(main.cpp ${heavy_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
  target_compile_options(lcp_test_cases PRIVATE -O0) # The tests' own code is slow to optimise and quick to run,
  set_source_files_properties(${heavy_sources} PROPERTIES COMPILE_OPTIONS -O2) # but for these.
endif()

# The linker keeps the first copy of an inline function, so the core's optimised ones must come before the tests'.
add_executable(lcp_tests $<TARGET_OBJECTS:lcp>)
target_link_libraries(lcp_tests PRIVATE lcp_test_cases lcp_cli)

file(GLOB_RECURSE tested_folders RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM tested_folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES tested_folders)
foreach(folder ${tested_folders})
  add_test(NAME ${folder} COMMAND lcp_tests --source-file=*/core/${folder}/*)
  set_tests_properties(${folder} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()
