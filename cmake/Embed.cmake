# cfgrade_embed(TARGET HEADER FUNCTION PATTERN… [WITHOUT_LINES BEGINNING]) compiles text files into TARGET. FUNCTION,
# which HEADER declares, returns them by their paths.
function(cfgrade_embed target header name)
  cmake_parse_arguments(PARSE_ARGV 3 given "" WITHOUT_LINES "")
  list(TRANSFORM given_UNPARSED_ARGUMENTS PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
  list(FILTER files EXCLUDE REGEX "__pycache__")
  set(rows "")
  foreach(file IN LISTS files)
    file(READ ${PROJECT_SOURCE_DIR}/${file} content)
    if(given_WITHOUT_LINES)
      string(REGEX REPLACE "\n${given_WITHOUT_LINES}[^\n]*" "" content "${content}")
    endif()
    string(APPEND rows "{\"${file}\", R\"embedded(${content})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${file})
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/${target}_${name}.cpp)
  file(WRITE ${source}.new "#include \"${header}\"\n"
       "const std::map<std::string, std::string_view>& cfgrade::${name}() {\n"
       "static const std::map<std::string, std::string_view> all{\n${rows}};\nreturn all;\n}\n")
  file(COPY_FILE ${source}.new ${source} ONLY_IF_DIFFERENT)
  set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
  target_sources(${target} PRIVATE ${source})
endfunction()
