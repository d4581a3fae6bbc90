# The tarball is for running the program anywhere, so it leaves the libraries out.
if(CPACK_GENERATOR STREQUAL "TGZ")
  list(TRANSFORM CPACK_INSTALL_CMAKE_PROJECTS REPLACE "^ALL$" "program")
endif()
