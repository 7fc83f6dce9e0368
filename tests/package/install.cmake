# Empties SCRATCH, installs the library there, and moves the installation, which must still work.

file(REMOVE_RECURSE ${SCRATCH})
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
  ${CMAKE_COMMAND} -S ${SOURCE} -B ${SCRATCH}/library -G ${GENERATOR}
  -DCMAKE_CXX_COMPILER=${COMPILER}
  -DSUBCOUNT_BUILD_TESTS=OFF -DSUBCOUNT_BUILD_EXAMPLES=OFF -DSUBCOUNT_BUILD_CLI=OFF)
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
  ${CMAKE_COMMAND} --install ${SCRATCH}/library --prefix ${SCRATCH}/installed)
file(RENAME ${SCRATCH}/installed ${SCRATCH}/moved)
