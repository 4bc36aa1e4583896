octant_add_tests(NAMES mutations LINK Octant::cli Octant::edits Octant::formats Octant::lesson)

# Always compiled, so that it stays sound. Only Clang can link it with libFuzzer.
add_library(octant_fuzzer_entry OBJECT fuzzer.cpp)
target_include_directories(octant_fuzzer_entry PRIVATE ..)
target_link_libraries(octant_fuzzer_entry PUBLIC Octant::cli Octant::edits Octant::formats Octant::lesson)

if(OCTANT_SANITIZE MATCHES fuzzer)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE octant_fuzzer_entry -fsanitize=fuzzer)
endif()
