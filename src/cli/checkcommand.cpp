#include "cli/lessonarguments.h"
#include "formats/files.h"
#include "lesson/answers/verdictreport.h"
#include "lesson/topics/topics.h"
#include "support/text.h"
#include "support/tr.h"

#include <QFile>

namespace octant {
namespace {

Result<QByteArray> readStandardInput()
{
    QFile input;
    const QByteArray bytes =
        input.open(stdin, QIODevice::ReadOnly) ? input.read(TextFileLimit + 1) : QByteArray();
    if (bytes.size() > TextFileLimit)
        return cannotRead(
            "-", Tr::tr("It is larger than the limit of %1 MiB.").arg(TextFileLimit >> 20));
    return bytes;
}

Result<ExitCode> runCheck(const Arguments &arguments)
{
    const Result<Figure> figure = figureFrom(arguments);
    if (!figure)
        return figure.error();
    const Result<QList<Method>> methods = acceptedMethods(arguments, *figure->topic);
    if (!methods)
        return methods.error();
    if (!arguments.has("answer"))
        return Error{Tr::tr("Name the file with the table: --answer FILE.")};

    if (arguments.isRepeated("answer"))
        return Error{
            Tr::tr("--answer is given more than once. To check several files, use “octant mark”.")};

    const QString path = arguments.value("answer");
    if (path != "-" && isSameFile(path, arguments.value("output")))
        return wouldDestroyInput(path);
    const Result<QByteArray> bytes =
        path == "-" ? readStandardInput() : readFile(path, TextFileLimit);
    if (!bytes)
        return bytes.error();

    const Result<Verdict> verdict = checkAnswerBytes(*figure, *bytes, *methods);
    if (!verdict)
        return cannotRead(path, verdict.error().message);
    const bool passes = verdict->isRight() && (verdict->missing == 0 || !arguments.has("complete"));
    const Report report = feedbackReport(*verdict, arguments.has("complete") ? Stopping::IsMistake
                                                                             : Stopping::IsAllowed);
    return deliver(arguments, report, passes ? ExitCode::Done : ExitCode::Mistake);
}

} // namespace

Command checkCommand()
{
    QList<QCommandLineOption> options = lessonOptions();
    options.prepend({"complete", Tr::tr("Count stopping early as a mistake.")});
    options.prepend({"answer", Tr::tr("The table to check, or - for standard input."), "FILE"});
    return {"check",
            topicUsages("--answer FILE [OPTION...]"),
            Tr::tr("Check a table or a result. The exit code is 1 if it has a mistake."),
            options,
            runCheck,
            deliversPicture};
}

} // namespace octant
