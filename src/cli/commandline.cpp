#include "cli/commandline.h"

#include "cli/batch/batch.h"
#include "cli/command.h"
#include "support/tr.h"

#include <QFileInfo>

#include <cerrno>
#include <cstdio>

namespace octant {
namespace {

QList<Command> allCommands()
{
    return {traceCommand(),  compareCommand(), checkCommand(), worksheetCommand(), markCommand(),
            exportCommand(), paletteCommand(), diffCommand(),  infoCommand()};
}

bool namesSubcommand(const QString &word)
{
    return std::ranges::any_of(allCommands(),
                               [&](const Command &command) { return command.name == word; });
}

bool asksForVersion(const QString &word)
{
    return word == "--version" || word == "-version" || word == "-v";
}

bool asksForHelp(const QString &word)
{
    return QStringList{"--help", "-help", "-h", "-?", "help"}.contains(word);
}

QString usageOf(const Command &command)
{
    QString text;
    for (const QString &usage : command.usages)
        text += QString("  octant %1 %2\n").arg(command.name, usage);
    return text + "      " + command.summary + '\n';
}

QString helpFor(const Command &command)
{
    QString text = Tr::tr("Usage:") + '\n' + usageOf(command);
    if (!command.options.isEmpty())
        text += '\n' + Tr::tr("Options:") + '\n';
    for (const QCommandLineOption &option : command.options) {
        const QString form = QString("--%1 %2").arg(option.names().front(), option.valueName());
        text += QString("  %1\n      %2\n").arg(form.trimmed(), option.description());
    }
    return text;
}

QString generalHelp()
{
    QString text =
        Tr::tr("Usage:") + "\n  octant [FILE...]\n      " + Tr::tr("Open the editor.") + '\n';
    for (const Command &command : allCommands())
        text += usageOf(command);
    return text + "  octant -b | --batch [OPTION | FILE]...\n      "
           + Tr::tr("Export with Aseprite’s options. Their order matters.")
           + "\n  octant --help | --version\n\n"
           + Tr::tr("“octant COMMAND --help” lists a command’s options.") + '\n';
}

Result<ExitCode> printed(const QString &text)
{
    const Status status = print(text.toUtf8());
    return status ? Result(ExitCode::Done) : status.error();
}

Result<ExitCode> dispatch(const QStringList &words)
{
    const QString &name = words.front();
    if (!namesSubcommand(name) && batch::isAskedFor(words))
        return batch::run(words);
    if (asksForVersion(name))
        return printed(versionLine());
    if (asksForHelp(name))
        return printed(generalHelp());
    for (const Command &command : allCommands()) {
        if (command.name != name)
            continue;
        if (words.contains("--help") || words.contains("-h"))
            return printed(helpFor(command));
        const Result<Arguments> arguments = Arguments::parse(words, command.options);
        return arguments ? command.run(*arguments) : arguments.error();
    }
    return Error{
        Tr::tr("“%1” is not a command, an option or a file. See “octant --help”.").arg(name)};
}

} // namespace

Status print(const QByteArray &bytes)
{
    if (std::fwrite(bytes.constData(), 1, bytes.size(), stdout) != std::size_t(bytes.size())
        || std::fflush(stdout) != 0)
        return Error{Tr::tr("Cannot write to standard output: %1").arg(qt_error_string(errno))};
    return Done{};
}

void remarkOnLosses(const QString &path, const QStringList &losses)
{
    for (const QString &loss : losses)
        remark(path + ": " + loss);
}

void remark(const QString &text)
{
    std::fprintf(stderr, "octant: %s\n", qUtf8Printable(text));
}

QString versionLine()
{
    return "octant " + QCoreApplication::applicationVersion() + '\n';
}

bool isCommand(const QStringList &arguments)
{
    if (arguments.isEmpty())
        return false;
    const QString &argument = arguments.front();
    if (namesSubcommand(argument) || batch::isAskedFor(arguments))
        return true;
    if (argument == "-version" || argument == "-help")
        return true;
    // Qt's own options, such as -platform, have one dash and are left to the editor.
    if (argument.startsWith('-'))
        return argument.size() == 2 ? argument != "--" : argument.startsWith("--");
    // A bare word that names no file is taken for a mistyped command.
    return !argument.contains('.') && !argument.contains('/') && !QFileInfo::exists(argument);
}

bool needsFonts(const QStringList &arguments)
{
    for (const Command &command : allCommands()) {
        if (command.name == arguments.front() && command.paints) {
            const Result<Arguments> parsed = Arguments::parse(arguments, command.options);
            return parsed && command.paints(*parsed);
        }
    }
    return false;
}

ExitCode runCommand(const QStringList &arguments)
{
    try {
        const Result<ExitCode> result = dispatch(arguments);
        if (result)
            return *result;
        remark(result.error().message);
    } catch (const std::bad_alloc &) {
        remark(Tr::tr("There is not enough memory."));
    }
    return ExitCode::Failed;
}

} // namespace octant
