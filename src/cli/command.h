#pragma once

#include "cli/arguments.h"
#include "cli/commandline.h"

namespace octant {

/// A subcommand. Parsing, --help and the reporting of errors are made from this.
struct Command
{
    QString name;
    QStringList usages;
    QString summary;
    QList<QCommandLineOption> options;
    Result<ExitCode> (*run)(const Arguments &arguments);

    /// Whether it would paint text, for which it needs fonts. Null if it never does.
    bool (*paints)(const Arguments &arguments) = nullptr;
};

Command traceCommand();
Command compareCommand();
Command checkCommand();
Command worksheetCommand();
Command markCommand();
Command exportCommand();
Command paletteCommand();
Command diffCommand();
Command infoCommand();

/// Writes to standard output, and fails if that is full or closed.
Status print(const QByteArray &bytes);

/// What --version prints.
QString versionLine();

/// Writes a line to standard error.
void remark(const QString &text);
/// A remark for each of \a losses, which names the file at \a path.
void remarkOnLosses(const QString &path, const QStringList &losses);

} // namespace octant
