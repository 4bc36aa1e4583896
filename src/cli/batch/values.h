#pragma once

#include "document/frames.h"
#include "raster/geometry.h"
#include "support/result.h"
#include "support/tr.h"

#include <QStringList>

/// Each reads an option's value into its last argument, or says what the value should be.
namespace octant::batch {

Status readPixels(const QString &text, int &pixels);
Status readFactor(const QString &text, double &factor);

/// "2,5", also with the brackets, spaces and quotes that some callers add: '[2, 5]'.
Status readRange(const QString &text, std::optional<FrameRange> &range);

/// "x,y,width,height"
Status readBox(const QString &text, Rect &box);

Status readTemplate(const QString &text, QString &format);

template<typename Value, typename Target>
Status readWord(const QString &text, const QList<std::pair<QString, Value>> &words, Target &target)
{
    QStringList known;
    for (const auto &[word, value] : words) {
        if (word == text) {
            target = value;
            return Done{};
        }
        known.append(word);
    }
    return Error{Tr::tr("Give one of: %1.").arg(known.join(", "))};
}

} // namespace octant::batch
