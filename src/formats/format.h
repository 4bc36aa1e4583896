#pragma once

#include "document/sprite.h"
#include "support/result.h"

#include <QStringList>

namespace octant {

/// A sprite that was read from a file.
struct Loaded
{
    Sprite sprite;
};

/// A kind of picture file. File dialogs and the command line are made from allFormats().
struct Format
{
    QString name;
    QStringList extensions; ///< in lower case, the usual one first
    bool (*recognises)(const QByteArray &bytes) = nullptr;
    Result<Loaded> (*read)(const QByteArray &bytes) = nullptr;
    Result<QByteArray> (*writePicture)(const QImage &picture) = nullptr;
};

const QList<Format> &allFormats();

/// The format that the extension of \a path asks for, if it can be written.
Result<const Format *> formatForWriting(const QString &path);

} // namespace octant
