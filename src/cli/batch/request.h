#pragma once

#include "edits/modeedits.h"
#include "formats/splitexport.h"

#include <variant>

/// Aseprite's command line, translated onto Octant's exports.
namespace octant::batch {

/// What the options so far choose of a sprite. A file takes it to the sheet when it is named, and
/// --save-as takes it anew.
struct Choice
{
    QStringList layers = {};
    QStringList ignoredLayers = {};
    bool allLayers = false;
    std::optional<QString> tag = {};
    std::optional<FrameRange> range = {}; ///< counted from the tag's first frame, if there is one
    std::optional<QString> slice = {};
    Rect crop = {};
    Split split = {};
    bool playsSubtags = false;
    bool oneFrame = false;
};

/// What the --list-… options ask for.
struct Listing
{
    bool layers = false;
    bool hierarchy = false;
    bool tags = false;
    bool slices = false;
};

struct OpenStep
{
    QString path;
    Choice choice;
    Listing listing;
};

struct SaveStep
{
    QString path;
    Choice choice;
    SplitRules rules;
};

struct ScaleStep
{
    double factor = 1;
};

struct PaletteStep
{
    QString path;
};

using Step = std::variant<OpenStep, SaveStep, ScaleStep, PaletteStep, edits::ModeChoice>;

/// A whole command line.
struct Request
{
    QList<Step> steps = {};

    /// The sheet comes after all steps. It may have only a picture, or only data.
    bool makesSheet = false;
    QString sheetPath = {};
    SheetOptions sheet = {};

    bool isPreview = false;
    bool isVerbose = false;
    bool wantsHelp = false;
    bool wantsVersion = false;
    QStringList remarks = {}; ///< on options that have no effect where they stand
};

/// Checks every option and value, and reads no file.
Result<Request> parseRequest(const QStringList &words);

} // namespace octant::batch
