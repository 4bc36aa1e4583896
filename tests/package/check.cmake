# Builds and runs the project beside this file against the engine, with Qt out of reach.
# Takes SOURCE (Octant's checkout), WORK (a scratch folder) and WAY (installed or fetched).

function(run)
    execute_process(COMMAND ${ARGV} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

function(build source folder)
    run(${CMAKE_COMMAND} -G Ninja -S ${source} -B ${folder} -DCMAKE_BUILD_TYPE=None
        -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON ${ARGN})
    run(${CMAKE_COMMAND} --build ${folder})
endfunction()

file(REMOVE_RECURSE ${WORK})
if(WAY STREQUAL installed)
    build(${SOURCE} ${WORK}/engine -DOCTANT_BUILD_APP=OFF)
    run(${CMAKE_COMMAND} --install ${WORK}/engine --prefix ${WORK}/prefix)
    file(REMOVE_RECURSE ${WORK}/engine)
    build(${CMAKE_CURRENT_LIST_DIR} ${WORK}/outside -DCMAKE_PREFIX_PATH=${WORK}/prefix)
else()
    # A repository of the working tree, so that what is tested is not the last commit.
    set(git git -C ${WORK}/origin -c user.name=Test -c user.email=test@example.invalid
        -c commit.gpgsign=false)
    file(COPY ${SOURCE}/CMakeLists.txt ${SOURCE}/cmake ${SOURCE}/src DESTINATION ${WORK}/origin)
    run(${git} init --quiet --initial-branch=main)
    run(${git} add .)
    run(${git} commit --quiet --message Snapshot)
    build(${CMAKE_CURRENT_LIST_DIR} ${WORK}/outside -DOCTANT_URL=file://${WORK}/origin)
endif()
run(${WORK}/outside/outside)
