# Compiles the sources of each folder as one file, since most of a file's time goes to headers and templates that it
# shares with its neighbours. So the names in a folder's anonymous namespaces must differ.
function(cfgrade_unite target)
  if(NOT CFGRADE_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# For code that reads, words and writes. It takes a small share of a run, and compiles a third faster so.
function(cfgrade_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# cfgrade_layer(NAME USES … HOT …) makes the folder NAME a library. It links only what it uses, so an include that
# points the wrong way fails to link. HOT matches the sources where runs spend their time, which are fully optimised.
# fmt is used header-only because Debian has no static library of it.
function(cfgrade_layer name)
  cmake_parse_arguments(LAYER "" "" "USES;HOT" ${ARGN})
  set(folder ${PROJECT_SOURCE_DIR}/${name})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "/(model/libraries|classroom/system)/[^/]*$")
  endif()
  add_library(cfgrade_${name} STATIC)
  if(LAYER_HOT)
    list(TRANSFORM LAYER_HOT PREPEND ${folder}/)
    file(GLOB hot_sources CONFIGURE_DEPENDS ${LAYER_HOT})
    list(REMOVE_ITEM sources ${hot_sources})
    add_library(cfgrade_${name}_hot OBJECT ${hot_sources})
    cfgrade_unite(cfgrade_${name}_hot ${hot_sources})
    target_include_directories(cfgrade_${name}_hot PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(cfgrade_${name}_hot PRIVATE ${LAYER_USES})
    target_compile_options(cfgrade_${name}_hot PRIVATE $<$<BOOL:${CFGRADE_SANITIZE}>:-O1>)
    target_sources(cfgrade_${name} PRIVATE $<TARGET_OBJECTS:cfgrade_${name}_hot>)
  endif()
  target_sources(cfgrade_${name} PRIVATE ${sources})
  cfgrade_unite(cfgrade_${name} ${sources})
  cfgrade_optimise_lightly(cfgrade_${name})
  set_target_properties(cfgrade_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(cfgrade_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_link_libraries(cfgrade_${name} PUBLIC ${LAYER_USES}
                        PRIVATE $<BUILD_INTERFACE:fmt::fmt-header-only> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
endfunction()
