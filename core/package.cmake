# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lcp)
install(TARGETS lcp_program)
install(TARGETS lcp EXPORT lcp)
install(EXPORT lcp NAMESPACE lcp:: FILE lcpConfig.cmake DESTINATION ${config_folder})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/lcpConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/lcpConfigVersion.cmake DESTINATION ${config_folder})
install(DIRECTORY core/include/ DESTINATION include)
install(DIRECTORY examples docs DESTINATION ${CMAKE_INSTALL_DATADIR}/lcp)
install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/lcp)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_STRIP_FILES ON)
  include(CPack)
endif()
