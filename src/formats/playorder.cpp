#include "formats/playorder.h"

#include "document/limits.h"

namespace octant {
namespace {

Result<QList<int>> playedWithin(FrameRange frames, const QList<Tag> &tags, bool backward);

// Each pass of a ping-pong leaves out the frame on which the one before it ended.
Result<QList<int>> playedTag(const Tag &tag, const QList<Tag> &inner, bool backward)
{
    using enum Tag::Direction;
    const bool turns = tag.direction == PingPong || tag.direction == PingPongReverse;
    const int usualPasses = turns ? 2 : 1;
    if (tag.direction == Reverse || tag.direction == PingPongReverse)
        backward = !backward;

    QList<int> order;
    for (int pass = 0; pass < (tag.repeat > 0 ? tag.repeat : usualPasses); ++pass) {
        const Result<QList<int>> once = playedWithin({tag.from, tag.to}, inner, backward);
        if (!once)
            return once.error();
        const bool repeatsLast =
            turns && pass > 0 && tag.from < tag.to && once->front() == order.back();
        order += once->mid(repeatsLast ? 1 : 0);
        if (const Status fits = limits::checkFrames(order.size()); !fits)
            return fits.error();
        backward = backward != turns;
    }
    return order;
}

// The longest of \a tags come first. One that overlaps the end of another is not played.
Result<QList<int>> playedWithin(FrameRange frames, const QList<Tag> &tags, bool backward)
{
    QList<int> order;
    const int step = backward ? -1 : 1;
    for (int frame = backward ? frames.last : frames.first; frames.contains(frame); frame += step) {
        const auto begun = std::ranges::find_if(tags, [&](const Tag &tag) {
            return (backward ? tag.to : tag.from) == frame && frames.contains(tag.from)
                   && frames.contains(tag.to);
        });
        if (begun == tags.end()) {
            order.append(frame);
            continue;
        }
        const Result<QList<int>> played =
            playedTag(*begun, tags.mid(begun - tags.begin() + 1), backward);
        if (!played)
            return played.error();
        order += *played;
        if (const Status fits = limits::checkFrames(order.size()); !fits)
            return fits.error();
        frame = backward ? begun->from : begun->to;
    }
    return order;
}

} // namespace

Result<QList<int>> playOrder(QList<Tag> tags, FrameRange frames)
{
    std::ranges::stable_sort(tags, std::greater(),
                             [](const Tag &tag) { return tag.to - tag.from; });
    return playedWithin(frames, tags, false);
}

} // namespace octant
