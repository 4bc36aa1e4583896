#pragma once

#include "document/state.h"
#include "formats/sheet/sheet.h"

namespace octant {

/// A layer, in a way that outlasts both renaming it and closing its sprite.
struct LayerChoice
{
    QString name;
    int namesakesBelow = 0;
    std::optional<int> identity = {}; ///< the number of its LayerIdentity, while the sprite is open

    static LayerChoice of(const Sprite &sprite, int layer);

    /// Its index, by its identity if that is known, and otherwise by its name.
    std::optional<int> indexIn(const Sprite &sprite) const;

    friend bool operator==(const LayerChoice &, const LayerChoice &) = default;
};

/// Another sprite that shares a sheet. Once it is closed, it is read from its file.
struct OtherSprite
{
    QString path;                       ///< empty if it has never been saved
    std::optional<int> documentId = {}; ///< of the Document that it was chosen as

    friend bool operator==(const OtherSprite &, const OtherSprite &) = default;
};

struct OpenSprite
{
    OtherSprite which;
    Sprite sprite;
};

/// A copy of what an export can draw on, which another thread may read.
struct ExportScene
{
    State state;
    QString path; ///< of the current sprite's file, if it has one
    QList<OpenSprite> others = {};

    /// Null if \a other is not open.
    const OpenSprite *find(const OtherSprite &other) const;
};

/// The sprites of an export with their options, the current one first.
struct ExportJob
{
    QList<ExportSource> sources;
    QStringList filesRead = {}; ///< of those that are not open
    QStringList losses = {};    ///< what reading those left out
};

/// What was chosen in the export dialog. It holds no index, so that it still means the same
/// after the sprite has changed.
struct ExportChoice
{
    enum class Arrangement { OneFile, Sequence, Sheet };

    /// What counts only for the arrangement Sheet.
    struct Atlas
    {
        SheetOptions options = {}; ///< without paths, which follow from the picture's
        bool writesJson = true;
        bool writesGodot = false;
        QList<OtherSprite> others = {};

        friend bool operator==(const Atlas &, const Atlas &) = default;
    };

    QString extension = "png";
    Arrangement arrangement = Arrangement::OneFile;
    bool currentFrameOnly = false;
    std::optional<QString> tag = {};
    std::optional<LayerChoice> layer = {};
    Split split = {};
    int scale = 1;
    std::optional<QRgb> background = {};
    bool selectionOnly = false;
    bool paths = false;
    Atlas atlas = {};

    /// The job of writing to \a path. Fails if something that was chosen has gone.
    /// For a sheet it may read files, and so take long.
    Result<ExportJob> jobFor(const ExportScene &scene, const QString &path) const;

    friend bool operator==(const ExportChoice &, const ExportChoice &) = default;
};

} // namespace octant
