# Of an inline function the linker keeps the first copy, so those compiled for speed come first.
add_executable(lcp_wasm bindings.cpp $<TARGET_OBJECTS:lcp>)
target_link_libraries(lcp_wasm PRIVATE lcp_internals)
set_target_properties(lcp_wasm PROPERTIES OUTPUT_NAME lcp RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/web/generated)

# EXPORT_ES6 would make the glue refer to the .wasm file, and a bundler would then ship that twice. The page loads it.
target_link_options(lcp_wasm PRIVATE
  --bind -fwasm-exceptions -msimd128 -sMODULARIZE=1 -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker
  -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=4GB -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  --extern-post-js=${CMAKE_CURRENT_SOURCE_DIR}/export.js)
set_target_properties(lcp_wasm PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/export.js)

# As in the core: nothing asks for a type at run time, and their names would add to the download.
target_compile_options(lcp_wasm PRIVATE -fno-rtti)
target_compile_definitions(lcp_wasm PRIVATE EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
target_link_options(lcp_wasm PRIVATE -fno-rtti)

# Linking at -O3 would sort the functions by use, and so part those that are alike. Binaryen's own -O3 is still wanted, to
# inline the tiny functions that -Oz leaves, but huge functions compress badly. Together that is 5% of the download.
target_link_options(lcp_wasm PRIVATE -O2
  -sBINARYEN_EXTRA_PASSES=-O3,--one-caller-inline-max-function-size=30,--flexible-inline-max-function-size=10)

if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  target_link_options(lcp_wasm PRIVATE -sTOTAL_STACK=8MB)
else()
  target_link_options(lcp_wasm PRIVATE -sSTACK_SIZE=8MB)
endif()

# Debian's Emscripten does not find its own Node modules.
if(EXISTS /usr/share/nodejs/acorn AND EMSCRIPTEN_ROOT_PATH MATCHES "^/usr/share/")
  set_target_properties(lcp_wasm PROPERTIES RULE_LAUNCH_LINK "${CMAKE_COMMAND} -E env NODE_PATH=/usr/share/nodejs")
endif()
