file(GLOB library_sources CONFIGURE_DEPENDS */*.cpp)
file(GLOB program_sources CONFIGURE_DEPENDS cli/*.cpp)
list(REMOVE_ITEM library_sources ${program_sources})
list(FILTER program_sources EXCLUDE REGEX "/main\\.cpp$")

add_library(lcp STATIC ${library_sources})
target_include_directories(lcp PUBLIC .)
target_link_libraries(lcp PRIVATE lcp_eigen lcp_json)

if(NOT EMSCRIPTEN)
  add_library(lcp_cli STATIC ${program_sources})
  target_link_libraries(lcp_cli PUBLIC lcp)
  target_compile_definitions(lcp_cli PRIVATE LCP_VERSION="${PROJECT_VERSION}")

  add_executable(lcp_program cli/main.cpp)
  target_link_libraries(lcp_program PRIVATE lcp_cli)
  set_target_properties(lcp_program PROPERTIES OUTPUT_NAME lcp RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
