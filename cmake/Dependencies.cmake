# The compiled libraries that cfgrade links, as targets cfgrade::NAME. The installed package includes this file too.
# They are found by name because Debian's own CMake packages offer only the shared libraries.

function(cfgrade_import target header)
  if(TARGET cfgrade::${target})
    return()
  endif()
  add_library(cfgrade::${target} INTERFACE IMPORTED GLOBAL)
  find_path(CFGRADE_${target}_INCLUDE ${header} REQUIRED)
  target_include_directories(cfgrade::${target} INTERFACE ${CFGRADE_${target}_INCLUDE})
  foreach(name IN LISTS ARGN)
    if(CFGRADE_STATIC)
      set(name lib${name}.a)
    endif()
    find_library(CFGRADE_${name}_LIBRARY ${name} REQUIRED)
    target_link_libraries(cfgrade::${target} INTERFACE ${CFGRADE_${name}_LIBRARY})
  endforeach()
endfunction()

cfgrade_import(yaml yaml-cpp/yaml.h yaml-cpp)
cfgrade_import(pugixml pugixml.hpp pugixml)
cfgrade_import(utf8proc utf8proc.h utf8proc)
