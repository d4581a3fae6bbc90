# cfgrade_plural_rules(TARGET) compiles CLDR's plural rules into TARGET.
function(cfgrade_plural_rules target)
  set(script ${PROJECT_SOURCE_DIR}/cmake/plural_rules.py)
  set(source ${PROJECT_BINARY_DIR}/plural_rules.cpp)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${script})
  # The Python on the path may not be the one that the system's modules are for.
  foreach(python ${Python3_EXECUTABLE} python3 /usr/bin/python3)
    execute_process(COMMAND ${python} -B ${script} OUTPUT_FILE ${source}.new RESULT_VARIABLE failed ERROR_VARIABLE cause)
    if(NOT failed)
      break()
    endif()
  endforeach()
  if(failed)
    message(FATAL_ERROR "The plural rules need Python with Babel, which Debian calls python3-babel.\n${cause}")
  endif()
  file(COPY_FILE ${source}.new ${source} ONLY_IF_DIFFERENT)
  # Babel writes 0 for a number's decimals, which makes many comparisons constant.
  set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -w)
  file(APPEND ${PROJECT_BINARY_DIR}/third-party-licences.txt "==== The plural rules\n"
       "They are derived from CLDR, which is copyright Unicode, Inc., under the licence for Unicode's data above.\n")
  target_sources(${target} PRIVATE ${source})
endfunction()
