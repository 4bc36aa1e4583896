#pragma once

namespace octant {

/// Opens the editor on the files among the arguments, and returns the exit code when it closes.
int runEditor(int &argc, char **argv);

} // namespace octant
