#include "cli/lessonarguments.h"

#include "handouts/marking.h"
#include "lesson/topics/topics.h"
#include "support/tr.h"

namespace octant {
namespace {

// The job, as far as what was asked of the students.
Result<MarkingJob> exerciseToMark(const Arguments &arguments)
{
    const QStringList &words = arguments.positional();
    const bool beginsWithKey = words.size() == 1 && !topicFrom(arguments);
    if (arguments.has("key") || beginsWithKey) {
        const auto isGiven = [&](const QCommandLineOption &option) {
            return arguments.has(option.names().front());
        };
        if ((arguments.has("key") && !words.isEmpty())
            || std::ranges::any_of(methodOptions(), isGiven))
            return Error{
                Tr::tr("A key has the exercises and the method, so give neither with it.")};
        const QString path = beginsWithKey ? words.front() : arguments.value("key");
        if (path.isEmpty())
            return Error{Tr::tr("Name the worksheet’s key: --key FILE.")};
        return MarkingJob{.keyPath = path};
    }

    const Result<Figure> figure = figureFrom(arguments);
    if (!figure)
        return figure.error();
    const Result<QList<Method>> methods = acceptedMethods(arguments, *figure->topic);
    if (!methods)
        return methods.error();
    return MarkingJob{.figure = *figure, .methods = *methods};
}

Result<MarkingJob> markingJobFrom(const Arguments &arguments)
{
    Result<MarkingJob> job = exerciseToMark(arguments);
    if (!job)
        return job;
    job->answersFolder = arguments.value("answers");
    if (job->answersFolder.isEmpty())
        return Error{Tr::tr("Name the folder with the answers: --answers FOLDER.")};
    job->marksPath = arguments.value("output");

    const QStringList extensions = feedbackExtensions();
    const Result<int> format =
        arguments.choice("feedback-format", extensions + QStringList{"none"}, 0);
    if (!format)
        return format.error();
    if (*format == extensions.size()) {
        if (arguments.has("feedback"))
            remark(Tr::tr("--feedback has no effect with --feedback-format none."));
        return job;
    }
    job->feedbackExtension = extensions[*format];
    job->feedbackFolder = arguments.value("feedback");
    if (job->feedbackFolder.isEmpty() && !job->marksPath.isEmpty())
        job->feedbackFolder = feedbackFolderFor(job->marksPath);
    if (job->feedbackFolder.isEmpty() && arguments.has("feedback-format"))
        return Error{Tr::tr("Name the folder for the feedback sheets: --feedback FOLDER.")};
    return job;
}

Result<ExitCode> runMark(const Arguments &arguments)
{
    const Result<MarkingJob> job = markingJobFrom(arguments);
    if (!job)
        return job.error();
    Progress progress;
    const Result<MarkedClass> marked = markClass(*job, progress);
    if (!marked)
        return marked.error();

    const Status status =
        print(job->marksPath.isEmpty() ? marksAsCsv(marked->marks)
                                       : (summaryOf(marked->marks) + '\n').toUtf8());
    if (!status)
        return status.error();
    for (const QString &failure : marked->failures)
        remark(failure);
    return marked->failures.isEmpty() ? ExitCode::Done : ExitCode::Failed;
}

} // namespace

Command markCommand()
{
    const QList<QCommandLineOption> options{
        {"key", Tr::tr("A worksheet’s key.json, in place of the exercise."), "FILE"},
        {"answers", Tr::tr("The folder with a file from each student."), "FOLDER"},
        {"output", Tr::tr("Write the marks to this CSV file instead of standard output."), "FILE"},
        {"feedback",
         Tr::tr("Where the feedback sheets go. For marks.csv the default is marks-feedback."),
         "FOLDER"},
        {"feedback-format", Tr::tr("The default is pdf."),
         feedbackExtensions().join('|') + "|none"}};
    return {"mark",
            {"SHAPE NUMBERS... --answers FOLDER --output FILE [OPTION...]",
             "--key FILE --answers FOLDER --output FILE [OPTION...]"},
            Tr::tr("Mark a folder of answers, with a row and a feedback sheet for each."),
            options + methodOptions(),
            runMark,
            [](const Arguments &) { return true; }};
}

} // namespace octant
