include(CMakePackageConfigHelpers)

add_custom_command(OUTPUT cfgrade.1 cfgrade.bash DEPENDS cfgrade_program
                   COMMAND cfgrade_program manual > cfgrade.1
                   COMMAND cfgrade_program completion > cfgrade.bash
                   COMMAND cfgrade_program new --schema > exercise.schema.json
                   COMMAND ${CMAKE_COMMAND} -E rm -rf templates
                   COMMAND cfgrade_program new --templates templates > /dev/null)
add_custom_target(cfgrade_manual ALL DEPENDS cfgrade.1 cfgrade.bash)

set(data ${CMAKE_INSTALL_DATADIR}/cfgrade)
install(TARGETS cfgrade_program COMPONENT program)
install(DIRECTORY exercises phrases/terms ${PROJECT_BINARY_DIR}/templates DESTINATION ${data} COMPONENT program)
install(FILES ${PROJECT_BINARY_DIR}/exercise.schema.json DESTINATION ${data}/schema COMPONENT program)
install(DIRECTORY ci/platforms DESTINATION ${data} USE_SOURCE_PERMISSIONS COMPONENT program PATTERN __pycache__ EXCLUDE)
# ci/web makes these.
install(FILES ${PROJECT_BINARY_DIR}/web/homework.html ${PROJECT_BINARY_DIR}/web/practice.html DESTINATION ${data}/web
        COMPONENT program OPTIONAL)
install(FILES ${PROJECT_BINARY_DIR}/practice/index.html DESTINATION ${data}/practice COMPONENT program OPTIONAL)
install(FILES ${PROJECT_BINARY_DIR}/web/instructor.html DESTINATION ${data} COMPONENT program OPTIONAL)
install(FILES README.md LICENSE ${PROJECT_BINARY_DIR}/third-party-licences.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}
        COMPONENT program)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT program)
install(FILES ${PROJECT_BINARY_DIR}/cfgrade.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(FILES ${PROJECT_BINARY_DIR}/cfgrade.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME cfgrade COMPONENT program)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/cfgrade)
install(TARGETS cfgrade_library cfgrade_generator cfgrade_checker cfgrade_model cfgrade_blake2 ${libraries_of_the_model}
        EXPORT cfgrade COMPONENT library)
install(DIRECTORY library/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} COMPONENT library)
install(EXPORT cfgrade NAMESPACE cfgrade:: FILE cfgradeConfig.cmake DESTINATION ${package} COMPONENT library)
write_basic_package_version_file(cfgradeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/cfgradeConfigVersion.cmake DESTINATION ${package} COMPONENT library)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The cfgrade authors")
set(CPACK_PACKAGE_FILE_NAME cfgrade-${PROJECT_VERSION}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/cmake/Packages.cmake)
include(CPack)
