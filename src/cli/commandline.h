#pragma once

#include <QStringList>

namespace octant {

enum class ExitCode { Done = 0, Mistake = 1, Different = 1, Failed = 2 };

/// Whether the arguments are for the command line, rather than naming files to edit.
bool isCommand(const QStringList &arguments);

/// Whether the subcommand needs a QGuiApplication, which is slower to start, for its fonts.
bool needsFonts(const QStringList &arguments);

/// Runs the subcommand that \a arguments begin with. It needs no display.
ExitCode runCommand(const QStringList &arguments);

} // namespace octant
