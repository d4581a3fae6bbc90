cmake_minimum_required(VERSION 3.22)
project(cfgrade VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Generates and grades exercises on context-free grammars and pushdown automata")

option(CFGRADE_STATIC "Link the program statically, so that exports can carry it" ${PROJECT_IS_TOP_LEVEL})
option(CFGRADE_TESTS "Build the tests, the benchmark and the fuzz targets" ${PROJECT_IS_TOP_LEVEL})
option(CFGRADE_WARNINGS_AS_ERRORS "Treat warnings as errors" OFF)
option(CFGRADE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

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
# Designated initialisers leave fields out on purpose, and GCC 12 warns falsely about std::string's operator+.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
# Fused multiply-add would round scores differently from one processor to the next.
add_compile_options(-ffp-contract=off)
if(CFGRADE_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()
if(CFGRADE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Layer.cmake)

cfgrade_layer(model USES cfgrade::yaml cfgrade::pugixml cfgrade::utf8proc)

if(CFGRADE_TESTS)
  enable_testing()
endif()
