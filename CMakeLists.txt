cmake_minimum_required(VERSION 3.22)
project(cfgrade VERSION 1.2.0 LANGUAGES C CXX
        DESCRIPTION "Generates and grades exercises on context-free grammars and pushdown automata")

option(CFGRADE_STATIC "Link the program statically, so that exports can carry it" ${PROJECT_IS_TOP_LEVEL})
option(CFGRADE_TESTS "Build the tests, the benchmark and the fuzz targets" ${PROJECT_IS_TOP_LEVEL})
option(CFGRADE_WARNINGS_AS_ERRORS "Treat warnings as errors" OFF)
option(CFGRADE_UNITY "Compile each folder as one file, which makes a first build much faster" ON)
include(CMakeDependentOption)
cmake_dependent_option(CFGRADE_WHOLE_LAYERS "Compile each layer as one file: faster at first, and slower after a change"
                       OFF PROJECT_IS_TOP_LEVEL ON)
option(CFGRADE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(CFGRADE_COUNT_BLOCKS "Build only for the fuzz target that counts the blocks of code that run; needs GCC 12" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  find_program(CCACHE ccache)
  if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
    set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_CXX_COMPILER_LAUNCHER})
  endif()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# Fused multiply-add would round scores differently from one processor to the next.
add_compile_options(-ffp-contract=off)
# Left to itself, GCC spends a sixth of its time on collecting garbage. This lets it take about 1 GB first.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)
if(EMSCRIPTEN)
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
  add_link_options(-fwasm-exceptions)
endif()
if(CFGRADE_SANITIZE)
  add_compile_options(-fsanitize=address)
  # Relocating UBSan's tables would take a third of a short run.
  add_link_options(-fsanitize=address,undefined -no-pie)
endif()

if(PROJECT_IS_TOP_LEVEL OR CFGRADE_TESTS)
  set(CFGRADE_CLASSROOM ON)
endif()
add_subdirectory(third_party)

# From here on, the options are for our own code.
# Designated initialisers leave fields out on purpose, and GCC 12 warns falsely inside std::string and std::vector.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                    $<$<CXX_COMPILER_ID:GNU>:-Wno-use-after-free>)
if(CFGRADE_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()
if(CFGRADE_SANITIZE)
  add_compile_options(-fsanitize=undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
endif()
if(CFGRADE_COUNT_BLOCKS)
  add_compile_options(-fsanitize-coverage=trace-pc)
endif()

include(GNUInstallDirs)
include(cmake/Headers.cmake)
include(cmake/Layer.cmake)
include(cmake/Embed.cmake)
include(cmake/Plurals.cmake)

set(libraries_of_the_model fmt yaml pugixml utf8proc uchardet iconv gumbo)
list(TRANSFORM libraries_of_the_model PREPEND cfgrade_)
cfgrade_layer(model USES ${libraries_of_the_model} HOT *.cpp regular/*.cpp transform/*.cpp text/*.cpp
              answer/located_text.cpp answer/states.cpp)
cfgrade_embed(cfgrade_model model/answer/lexicon.hpp lexicon_files phrases/lexicon.txt)
cfgrade_embed(cfgrade_model model/answer/lexicon.hpp phrases_for_the_lexicon phrases/*.yaml
              ONLY_LINES "(typed|column|label|verdict)-")
cfgrade_layer(checker USES cfgrade_model HOT language/*.cpp feedback/*.cpp regular/*.cpp)
if(NOT EMSCRIPTEN) # each of the pages' engines has its own choice
  cfgrade_embed(cfgrade_checker checker/phrasing/phrasebook.hpp phrase_files phrases/*.yaml phrases/instructor/*.yaml)
endif()
cfgrade_plural_rules(cfgrade_checker)
cfgrade_embed(cfgrade_checker checker/ready_specs.hpp ready_spec_files exercises/*.yaml)
cfgrade_layer(generator USES cfgrade_checker cfgrade_blake2)
cfgrade_embed(cfgrade_generator generator/resources.hpp resources
              generator/templates/* generator/sampling/*.yaml ci/platforms/* schema/*)

if(CFGRADE_CLASSROOM)
  cfgrade_layer(classroom USES cfgrade_generator cfgrade::archive)
endif()
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(web/engine engine)
endif()
if(EMSCRIPTEN)
  return()
endif()

cfgrade_layer(library USES cfgrade_generator)
set_target_properties(cfgrade_library PROPERTIES EXPORT_NAME cfgrade)
target_include_directories(cfgrade_library PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/library/include>
                                                  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(cfgrade_library INTERFACE cxx_std_17)
add_library(cfgrade::cfgrade ALIAS cfgrade_library)

if(CFGRADE_CLASSROOM)
  find_package(Threads REQUIRED)
  target_link_libraries(cfgrade_classroom PUBLIC Threads::Threads)
endif()

if(PROJECT_IS_TOP_LEVEL)
  find_package(CLI11 REQUIRED)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(cfgrade_program ${cli_sources})
  cfgrade_unite(cfgrade_program ${cli_sources})
  cfgrade_optimise_lightly(cfgrade_program)
  set_target_properties(cfgrade_program PROPERTIES OUTPUT_NAME cfgrade)
  target_compile_definitions(cfgrade_program PRIVATE CFGRADE_VERSION="${PROJECT_VERSION}")
  target_link_libraries(cfgrade_program PRIVATE cfgrade_classroom CLI11::CLI11)
  if(CFGRADE_STATIC)
    # Exports carry this very file.
    # Without PIE, the first exception would spend 3 ms sorting the unwind tables.
    target_link_options(cfgrade_program PRIVATE -static-pie -Wl,--gc-sections $<$<CONFIG:Release>:-s>)
  endif()
  include(cmake/Install.cmake)
endif()

if(CFGRADE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
