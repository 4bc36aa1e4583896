#pragma once

#include "raster/draw.h"

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace octant {

using Lines = std::span<const ColouredLine>;

/// A square of opaque black pixels, allocated in the same way for every contender.
struct Square
{
    explicit Square(int length) : side(length), pixels(std::size_t(length) * length, 0xff000000) {}

    Surface surface() { return {pixels.data(), side, side, side * std::ptrdiff_t{4}}; }

    int side;
    std::vector<std::uint32_t> pixels;
};

/// One way to draw lines. prepare() does all that need not be timed, and returns the rest.
struct Contender
{
    std::string name;
    bool isLibrary;
    std::function<std::function<void()>(Square &, Lines)> prepare;
};

/// The textbook stepper, with which Octant's output is checked.
void drawReference(Square &square, Lines lines);

/// Octant, Octant one call a line, Octant on two threads, a plain Bresenham loop and a float DDA.
std::vector<Contender> ownContenders();

std::vector<Contender> libraryContenders();

} // namespace octant
