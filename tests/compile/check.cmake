# Compiles SOURCE without its mistake and with it. The diagnostics come from the public headers, so
# the engines are left out.

set(compile ${COMPILER} -std=c++20 -fsyntax-only -DSUBCOUNT_SEPARATE_COMPILATION -I${INCLUDE} ${SOURCE})
set(ENV{LC_ALL} C)

execute_process(COMMAND ${compile} COMMAND_ERROR_IS_FATAL ANY)

execute_process(COMMAND ${compile} -DMISTAKE RESULT_VARIABLE status ERROR_VARIABLE output)
if(status EQUAL 0)
  message(FATAL_ERROR "The mistake compiles")
elseif(NOT output MATCHES "${DIAGNOSTIC}")
  message(FATAL_ERROR "The diagnostic does not match '${DIAGNOSTIC}':\n${output}")
endif()
