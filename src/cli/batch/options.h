#pragma once

#include "cli/batch/request.h"

namespace octant::batch {

/// What the options have said so far.
struct Settings
{
    Request request;
    Choice choice;
    Listing listing;
    std::optional<SheetLayout> layout;
    edits::ModeChoice conversion = {.patternSide = 8};
};

/// What an option needs on the command line to have any effect.
enum class Needs {
    Nothing,
    EarlierFile,
    LaterFile,
    LaterFileOrSave,
    LaterFileOrSheet,
    LaterSave,
    LaterSaveOrSheet,
    LaterConversion,
    Sheet,
};

struct Option
{
    QStringList names;
    QString valueName; ///< empty if it takes none
    QString description;
    Needs needs;
    /// An error says what the value should be.
    std::function<Status(Settings &settings, const QString &value)> apply;
};

/// In the order of the help.
QList<Option> allOptions();

} // namespace octant::batch
