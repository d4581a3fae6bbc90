# Under emscripten, the engines of the pages. Otherwise only their sources, for the linter.
file(GLOB request_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER request_sources EXCLUDE REGEX "_engine.cpp$")
file(GLOB instructor_sources CONFIGURE_DEPENDS instructor/*.cpp instructor/system/*.cpp)
set(libraries cfgrade_generator cfgrade_headers)
if(NOT EMSCRIPTEN)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(cfgrade_engine_sources OBJECT EXCLUDE_FROM_ALL ${sources})
  cfgrade_unite(cfgrade_engine_sources ${request_sources} ${instructor_sources})
  target_link_libraries(cfgrade_engine_sources PRIVATE ${libraries} cfgrade_classroom)
  return()
endif()

add_library(cfgrade_requests OBJECT ${request_sources})
cfgrade_unite(cfgrade_requests ${request_sources})
cfgrade_optimise_lightly(cfgrade_requests)
target_link_libraries(cfgrade_requests PUBLIC ${libraries})

# Without emscripten's JavaScript: web/src/engine/instance.ts gives the module its few imports.
foreach(name homework practice instructor)
  add_executable(${name} ${name}_engine.cpp)
  target_link_libraries(${name} PRIVATE cfgrade_requests)
  set_target_properties(${name} PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_link_options(${name} PRIVATE -sSTANDALONE_WASM --no-entry -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB
                      -sTOTAL_STACK=8MB -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
                      -sEXPORTED_FUNCTIONS=_cfgrade_buffer,_cfgrade_reply -Wl,--stack-first)
endforeach()
# A student's page brings its languages as data. The engine for practice also needs English, in which it solves.
set(phrasebook checker/phrasing/phrasebook.hpp phrase_files)
cfgrade_embed(homework ${phrasebook} phrases/en.yaml ONLY_LINES "(locale|spec)-")
cfgrade_embed(practice ${phrasebook} phrases/en.yaml)
cfgrade_embed(instructor ${phrasebook} phrases/*.yaml phrases/instructor/*.yaml)
target_sources(instructor PRIVATE ${instructor_sources})
cfgrade_unite(instructor ${instructor_sources})
cfgrade_optimise_lightly(instructor)
target_link_libraries(instructor PRIVATE cfgrade_classroom)
