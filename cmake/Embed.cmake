# cfgrade_embed(TARGET FOLDER…) compiles the folders' text files into TARGET, as generator/resources.hpp declares.
function(cfgrade_embed target)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
  list(FILTER files EXCLUDE REGEX "__pycache__")
  set(rows "")
  foreach(file IN LISTS files)
    file(READ ${PROJECT_SOURCE_DIR}/${file} content)
    string(APPEND rows "{\"${file}\", R\"embedded(${content})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${file})
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/resources.cpp)
  file(WRITE ${source}.new "#include \"generator/resources.hpp\"\n"
       "const std::map<std::string, std::string_view>& cfgrade::resources() {\n"
       "static const std::map<std::string, std::string_view> all{\n${rows}};\nreturn all;\n}\n")
  file(COPY_FILE ${source}.new ${source} ONLY_IF_DIFFERENT)
  target_sources(${target} PRIVATE ${source})
endfunction()
