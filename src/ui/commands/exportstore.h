#pragma once

#include "ui/dialogs/exportchoice.h"

namespace octant {

/// An export that was made, and can be repeated.
struct LastExport
{
    ExportChoice choice;
    QString path;           ///< as the user gave it
    QStringList files = {}; ///< all that it wrote, which a repeat replaces without asking

    friend bool operator==(const LastExport &, const LastExport &) = default;
};

/// How many sprites' exports the application's settings keep. The oldest gives way.
constexpr int MostStoredExports = 100;

/// What is kept for the sprite whose file is \a spritePath, under any symbolic link to it.
/// A value that is missing or makes no sense gives its default.
std::optional<LastExport> storedExport(const QString &spritePath);

/// Keeps \a last for that sprite, or with none forgets what was kept.
void storeExport(const QString &spritePath, const std::optional<LastExport> &last);

} // namespace octant
