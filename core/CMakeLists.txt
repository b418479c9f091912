file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB program_sources CONFIGURE_DEPENDS cli/*.cpp)
list(REMOVE_ITEM library_sources ${program_sources})
list(FILTER program_sources EXCLUDE REGEX "/(main|large_pages)\\.cpp$")

# Most of the core is much of the page's download and little of its time, so it is compiled for size. These are not.
if(EMSCRIPTEN)
  add_compile_options(-fno-rtti)
  set(text_sources ${library_sources})
  set(busy_sources
    "solve/" "model/" "plan/(accepting|assembly|bottom|draft_repair|evaluation|gain|induced|policy|tie|transient)"
    "check/backward_induction" "support/(graph|numbers|scc_order|scc_search|random|portable_math)" "automata/bdd"
    "learn/(baselines|paper/plan|conf|counts)" "learn/certified/(proof/conf|proof/interval|proof/max|walker|visits)"
    "explain/(lazy_chain|likeliest_paths)" "worlds/grid/grid(_info|_motion|_world)?\\." "worlds/mountain_car/car"
    "worlds/prism/(code|packed|exploration/(expan|explor|local|reward))")
  foreach(pattern ${busy_sources})
    list(FILTER text_sources EXCLUDE REGEX "/core/${pattern}")
  endforeach()
  add_library(lcp_text OBJECT ${text_sources})
  target_include_directories(lcp_text PRIVATE . include)
  target_link_libraries(lcp_text PRIVATE lcp_eigen lcp_json)
  target_compile_options(lcp_text PRIVATE -Oz)
  list(REMOVE_ITEM library_sources ${text_sources})
  list(APPEND library_sources $<TARGET_OBJECTS:lcp_text>)
endif()

add_library(lcp STATIC ${library_sources})
add_library(lcp::lcp ALIAS lcp)
# In WebAssembly, -O3 would add 8 kB to the download.
target_compile_options(lcp PRIVATE $<$<BOOL:${EMSCRIPTEN}>:-O2>)
# Only include/ is public. The program, the bindings and the tests reach the rest through lcp_internals.
target_include_directories(lcp PRIVATE .
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_link_libraries(lcp PRIVATE $<BUILD_INTERFACE:lcp_eigen> $<BUILD_INTERFACE:lcp_json>)
target_link_libraries(lcp PUBLIC $<$<PLATFORM_ID:Linux,FreeBSD>:-pthread>)
target_compile_features(lcp INTERFACE cxx_std_17)

add_library(lcp_internals INTERFACE)
target_include_directories(lcp_internals INTERFACE .)
target_link_libraries(lcp_internals INTERFACE lcp)

# The program starts simulators with fork and pipes.
if(UNIX AND NOT EMSCRIPTEN)
  add_library(lcp_cli STATIC ${program_sources})
  find_package(Threads REQUIRED)
  target_link_libraries(lcp_cli PUBLIC lcp_internals PRIVATE Threads::Threads)
  target_include_directories(lcp_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

  foreach(name pacman mountain-car safe-delivery infinite-loop-1 infinite-loop-2)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/${name}.json)
    file(READ ${PROJECT_SOURCE_DIR}/examples/${name}.json text)
    string(MAKE_C_IDENTIFIER ${name} identifier)
    string(APPEND paper_example_definitions "inline constexpr std::string_view ${identifier} = R\"json(${text})json\";\n")
  endforeach()
  configure_file(cli/paper_examples.hpp.in paper_examples.hpp @ONLY)
  target_compile_definitions(lcp_cli PRIVATE LCP_VERSION="${PROJECT_VERSION}")

  add_executable(lcp_program cli/main.cpp cli/large_pages.cpp)
  target_link_libraries(lcp_program PRIVATE lcp_cli)
  set_target_properties(lcp_program PROPERTIES OUTPUT_NAME lcp RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
