#pragma once

#include "raster/draw.h"

#include <string>
#include <vector>

namespace octant {

/// Lines that all lie on a picture of one size. They are the same on every run.
struct Workload
{
    std::string name;
    int width;
    int height;
    std::vector<ColouredLine> lines;

    /// How many pixels the lines have, counting each line's own.
    double pixels() const;
};

/// \a count lines on a square, each at most \a reach pixels a side.
Workload randomLines(const std::string &name, int side, int reach, int count);

/// A mesh, a map, a chart and boxes; then random lines of four lengths.
std::vector<Workload> allWorkloads();

} // namespace octant
