#pragma once

#include "raster/draw.h"

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace octant {

using Lines = std::span<const ColouredLine>;

/// Opaque black pixels, allocated in the same way for every contender.
struct Picture
{
    Picture(int across, int down)
        : width(across), height(down), pixels(std::size_t(across) * down, 0xff000000)
    {}

    Surface surface() { return {pixels.data(), width, height, width * std::ptrdiff_t{4}}; }

    int width;
    int height;
    std::vector<std::uint32_t> pixels;
};

enum class Maker { Octant, Textbook, Library };

/// One way to draw lines. prepare() does all that need not be timed, and returns the rest.
struct Contender
{
    std::string name;
    Maker maker;
    std::function<std::function<void()>(Picture &, Lines)> prepare;
};

/// The textbook stepper, with which Octant's output is checked.
void drawReference(Picture &picture, Lines lines);

/// Octant in four ways, a plain Bresenham loop and a float DDA.
std::vector<Contender> ownContenders();

std::vector<Contender> libraryContenders();

} // namespace octant
