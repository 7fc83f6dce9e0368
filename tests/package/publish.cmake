# Empties SCRATCH and publishes the library there twice: as the git repository repository/, and as
# a CPack archive, which it opens into unpacked/.

function(run folder)
  execute_process(COMMAND_ERROR_IS_FATAL ANY WORKING_DIRECTORY ${SCRATCH}/${folder} COMMAND ${ARGN})
endfunction()

file(REMOVE_RECURSE ${SCRATCH})
file(COPY ${SOURCE}/CMakeLists.txt ${SOURCE}/LICENSE ${SOURCE}/cmake ${SOURCE}/include
  DESTINATION ${SCRATCH}/repository)
run(repository git init --quiet --initial-branch=main)
run(repository git add .)
run(repository git -c user.name=test -c user.email=test -c commit.gpgsign=false
  commit --quiet --message Publish)

run(. ${CMAKE_COMMAND} -S repository -B library -DCMAKE_CXX_COMPILER=${COMPILER}
  -DSUBCOUNT_BUILD_TESTS=OFF -DSUBCOUNT_BUILD_EXAMPLES=OFF -DSUBCOUNT_BUILD_CLI=OFF)
run(library ${CMAKE_COMMAND} --build . --target package)
file(GLOB archive ${SCRATCH}/library/*.tar.gz)
file(ARCHIVE_EXTRACT INPUT ${archive} DESTINATION ${SCRATCH}/archive)
file(GLOB top ${SCRATCH}/archive/*)
file(RENAME ${top} ${SCRATCH}/unpacked)
