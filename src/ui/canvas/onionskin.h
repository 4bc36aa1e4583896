#pragma once

#include "document/framepicture.h"
#include "document/state.h"

namespace octant {

/// The frames before and after the current one, as red and blue ghosts.
class OnionSkin
{
public:
    /// Follows \a state, and returns the pixels whose ghosts may have changed.
    Region follow(const State &state);

    /// Makes ghosted() ready for the pixels of \a needed.
    void prepare(Rect needed);

    /// What to show for a pixel of the current frame.
    QRgb ghosted(Point at, QRgb pixel) const;

private:
    struct Ghost
    {
        FramePicture picture;
        const QImage *image = nullptr;
        bool exists = false;
    };

    std::array<Ghost, 2> m_ghosts;
    Bitmap m_background; // the bottom layer, if it fills the canvas
};

} // namespace octant
