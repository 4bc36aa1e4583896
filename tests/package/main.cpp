#include <raster/parallel.h>
#include <raster/shapes.h>

int main()
{
    using namespace octant;
    const bool lineIsRight = pixelsByPartition(Line{{20, 10}, {30, 18}}, 2).at(3) == Point{23, 12};
    return lineIsRight && outline(Circle{{0, 0}, 10}).area() == 56 ? 0 : 1;
}
