#pragma once

#include "support/zip.h"

#include <QRegularExpression>

#include <functional>

namespace octant {

/// Takes any bytes, uses what it reads, and says whether it accepted them.
using FuzzRun = std::function<bool(const QByteArray &bytes)>;

/// One of our parsers.
struct FuzzTarget
{
    QByteArray name;
    FuzzRun run;
    QByteArrayList seeds;
};

/// Checksums keep mutations from the inside of a ZIP, so here they go into one \a part of a sound
/// \a archive.
inline FuzzTarget archiveTarget(const QByteArray &name, const QByteArray &archive,
                                const QString &part, const FuzzRun &runArchive)
{
    constexpr qint64 LargestPart = 1 << 20;
    const auto reader = ZipReader::open(archive);
    const QByteArray seed = *reader->read(part, LargestPart);
    QStringList paths{"mimetype", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                      "xl/worksheets/sheet1.xml"};
    for (const auto &match :
         QRegularExpression(R"([\w/-]+\.png)").globalMatch(QString::fromUtf8(seed)))
        paths << match.captured();
    paths.removeDuplicates();
    QList<ZipEntry> others;
    for (const QString &path : std::as_const(paths)) {
        if (path != part && reader->sizeOf(path) >= 0)
            others.append({path, *reader->read(path, LargestPart), false});
    }
    const auto run = [others, part, runArchive](const QByteArray &bytes) {
        return runArchive(*zipped(others + QList<ZipEntry>{{part, bytes, false}}));
    };
    return {name, run, {seed}};
}

} // namespace octant
