cmake_minimum_required(VERSION 3.22)
project(cfgrade VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Generates and grades exercises on context-free grammars and pushdown automata")

option(CFGRADE_STATIC "Link the program statically, so that exports can carry it" ${PROJECT_IS_TOP_LEVEL})
option(CFGRADE_TESTS "Build the tests, the benchmark and the fuzz targets" ${PROJECT_IS_TOP_LEVEL})
option(CFGRADE_WARNINGS_AS_ERRORS "Treat warnings as errors" OFF)
option(CFGRADE_UNITY "Compile each folder as one file, which makes a first build much faster" ON)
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
  endif()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# Designated initialisers leave fields out on purpose, and GCC 12 warns falsely inside std::string and std::vector.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                    $<$<CXX_COMPILER_ID:GNU>:-Wno-use-after-free>)
# Fused multiply-add would round scores differently from one processor to the next.
add_compile_options(-ffp-contract=off)
# Left to itself, GCC spends a sixth of its time on collecting garbage. This lets it take about 1 GB first.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)
if(CFGRADE_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()
if(CFGRADE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  # Relocating UBSan's tables would take a third of a short run.
  add_link_options(-fsanitize=address,undefined -no-pie)
endif()

if(CFGRADE_COUNT_BLOCKS)
  add_compile_options(-fsanitize-coverage=trace-pc)
endif()

include(GNUInstallDirs)
if(EMSCRIPTEN)
  include(cmake/Browser.cmake)
else()
  include(cmake/Dependencies.cmake)
  find_package(fmt REQUIRED)
  find_package(nlohmann_json REQUIRED)
endif()
include(cmake/Layer.cmake)
include(cmake/Embed.cmake)

cfgrade_layer(model USES cfgrade::yaml cfgrade::pugixml cfgrade::utf8proc HOT *.cpp transform/*.cpp)
cfgrade_layer(checker USES cfgrade_model HOT language/*.cpp feedback/*.cpp)
if(NOT EMSCRIPTEN) # each of the pages' engines has its own choice
  cfgrade_embed(cfgrade_checker checker/phrasing/phrasebook.hpp phrase_files phrases/*.yaml)
endif()
cfgrade_embed(cfgrade_checker checker/ready_specs.hpp ready_spec_files exercises/*.yaml)
cfgrade_layer(generator USES cfgrade_checker)
find_path(CFGRADE_MUSTACHE_INCLUDE kainjow/mustache.hpp REQUIRED)
target_include_directories(cfgrade_generator SYSTEM PRIVATE ${CFGRADE_MUSTACHE_INCLUDE})
cfgrade_embed(cfgrade_generator generator/resources.hpp resources
              generator/templates/* generator/sampling/*.yaml ci/platforms/* schema/*)

if(EMSCRIPTEN)
  cfgrade_layer(classroom USES cfgrade_generator)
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

if(PROJECT_IS_TOP_LEVEL OR CFGRADE_TESTS)
  find_package(Threads REQUIRED)
  if(CFGRADE_STATIC)
    cfgrade_import(archive archive.h archive nettle acl lzma zstd lz4 bz2 z)
    # The static libarchive mentions formats that we never use, and they need libxml2.
    target_link_options(cfgrade::archive INTERFACE -Wl,--gc-sections)
  else()
    cfgrade_import(archive archive.h archive z)
  endif()
  cfgrade_layer(classroom USES cfgrade_generator cfgrade::archive Threads::Threads)
endif()

if(PROJECT_IS_TOP_LEVEL)
  find_package(CLI11 REQUIRED)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(cfgrade_program ${cli_sources})
  cfgrade_unite(cfgrade_program ${cli_sources})
  cfgrade_optimise_lightly(cfgrade_program)
  set_target_properties(cfgrade_program PROPERTIES OUTPUT_NAME cfgrade)
  target_compile_definitions(cfgrade_program PRIVATE CFGRADE_VERSION="${PROJECT_VERSION}")
  target_link_libraries(cfgrade_program PRIVATE cfgrade_classroom CLI11::CLI11 fmt::fmt-header-only)
  if(CFGRADE_STATIC)
    # Exports carry this very file, and one platform takes at most 10 MiB.
    # Without PIE, the first exception would spend 3 ms sorting the unwind tables.
    target_link_options(cfgrade_program PRIVATE -static-pie $<$<CONFIG:Release>:-s>)
  endif()
  include(cmake/Install.cmake)
endif()

if(CFGRADE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
