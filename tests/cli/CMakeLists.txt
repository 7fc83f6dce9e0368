# Each *_test.sh runs the command as a user would, and is one ctest test.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.sh)
foreach(script IN LISTS scripts)
  string(REPLACE "_test.sh" "" name ${script})
  add_test(NAME cli.${name}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script} $<TARGET_FILE:subcount_cli>)
endforeach()
