#pragma once

#include <QStringList>

namespace octant {

enum class ExitCode { Done = 0, Mistake = 1, Different = 1, Failed = 2 };

/// Whether a first argument belongs to the command line, rather than naming a file to edit.
bool isCommand(const QString &argument);

/// Whether the subcommand needs a QGuiApplication, which is slower to start, for its fonts.
bool needsFonts(const QStringList &arguments);

/// Runs the subcommand that \a arguments begin with. It needs no display.
ExitCode runCommand(const QStringList &arguments);

} // namespace octant
