#include "cli/lessonarguments.h"

#include "formats/files.h"
#include "handouts/solutionfile.h"
#include "lesson/reportformats.h"
#include "lesson/topics/topics.h"
#include "support/text.h"
#include "support/tr.h"

#include <QFileInfo>

namespace octant {
namespace {

QStringList algorithmKeys(const Topic &topic)
{
    QStringList keys;
    for (const Algorithm &algorithm : topic.algorithms())
        keys.append(algorithm.key());
    return keys;
}

QCommandLineOption algorithmOption()
{
    QStringList keys;
    QStringList help;
    for (const Topic *topic : allTopics()) {
        keys += algorithmKeys(*topic);
        help += topic->algorithmHelp();
    }
    keys.removeDuplicates();
    help.removeAll(QString());
    return {"algorithm", help.join(' '), keys.join('|')};
}

// The options that are part of a figure.
QList<QCommandLineOption> figureOptions()
{
    QList<QCommandLineOption> options;
    QString gridHelp;
    for (const Topic *topic : allTopics()) {
        for (const Topic::Parameter &each : topic->parameters())
            options.append({each.key, each.help, each.key.toUpper()});
        gridHelp += topic->gridHelp();
    }
    if (!gridHelp.isEmpty()) {
        options.append({Figure::gridKey(),
                        Tr::tr("Rows of pixels, parted by slashes.") + u' ' + gridHelp, "ROWS"});
        options.append({"grid-file", Tr::tr("The same from a text file, a row a line."), "FILE"});
    }
    return options;
}

// What was given for those of them that \a topic takes.
Result<QMap<QString, QString>> namedInputs(const Arguments &arguments, const Topic &topic)
{
    QStringList taken;
    for (const Topic::Parameter &each : topic.parameters())
        taken << each.key;
    if (!topic.gridHelp().isEmpty())
        taken << Figure::gridKey() << "grid-file";

    QMap<QString, QString> named;
    for (const QCommandLineOption &option : figureOptions()) {
        const QString key = option.names().constFirst();
        if (arguments.has(key) && !taken.contains(key))
            remark(Tr::tr("--%1 has no effect on this shape.").arg(key));
        else if (arguments.has(key))
            named[key] = arguments.value(key);
    }
    if (!named.contains("grid-file"))
        return named;
    const QString path = named.take("grid-file");
    if (named.contains(Figure::gridKey()))
        return Error{Tr::tr("Give either --grid or --grid-file, not both.")};
    if (isSameFile(path, arguments.value("output")))
        return wouldDestroyInput(path);
    const Result<QByteArray> bytes = readFile(path, TextFileLimit);
    if (!bytes)
        return bytes.error();
    named[Figure::gridKey()] = decodeText(*bytes);
    return named;
}

// The topic that extends \a named with the algorithm that was asked for, or else \a named itself.
const Topic *withAlgorithm(const Arguments &arguments, const Topic &named)
{
    const QString algorithm = arguments.value("algorithm").toLower();
    for (const Topic *topic : allTopics()) {
        if (topic->extends() == named.key() && algorithmKeys(*topic).contains(algorithm)
            && !algorithmKeys(named).contains(algorithm))
            return topic;
    }
    return &named;
}

QStringList formatKeys()
{
    QStringList keys;
    for (const ReportFormat &format : reportFormats())
        keys.append(format.key);
    for (const PaintedFormat &format : paintedFormats())
        keys.append(format.extension);
    return keys;
}

// An index into formatKeys(): that of --format, or else of the extension of --output.
Result<int> formatFrom(const Arguments &arguments)
{
    QStringList extensions;
    for (const ReportFormat &format : reportFormats())
        extensions.append(format.extension);
    for (const PaintedFormat &format : paintedFormats())
        extensions.append(format.extension);
    const qsizetype implied =
        extensions.indexOf(QFileInfo(arguments.value("output")).suffix().toLower());
    return arguments.choice("format", formatKeys(), std::max(int(implied), 0));
}

Result<Plot> plotFrom(const Arguments &arguments, const Report &report,
                      const Comparison *comparison)
{
    const Plot whole{
        .trace = report.traces.front(), .comparison = comparison, .yUp = !arguments.has("y-down")};
    if (!arguments.has("step"))
        return whole;
    const Result<int> step = arguments.number("step", 0, 0);
    if (!step)
        return step.error();
    if (*step > whole.trace->steps())
        return Error{
            Tr::tr("--step is %1, but the last step is %2.").arg(*step).arg(whole.trace->steps())};
    return plotOfStep(whole, *step);
}

Result<QByteArray> setAsAsked(const Arguments &arguments, const Report &report,
                              const Comparison *comparison)
{
    const Result<int> format = formatFrom(arguments);
    if (!format)
        return format.error();
    const QString key = formatKeys().at(*format);
    const bool isPainted = deliversPicture(arguments);
    if (arguments.has("step") && (!isPainted || key == "gif"))
        remark(Tr::tr("--%1 has no effect on this format.").arg("step"));
    if (!isPainted) {
        if (arguments.has("y-down"))
            remark(Tr::tr("--%1 has no effect on this format.").arg("y-down"));
        return reportFormats().at(*format).write(report);
    }

    const Result<Plot> plot = plotFrom(arguments, report, comparison);
    if (!plot)
        return plot.error();
    Progress progress;
    return paintedFormats().at(*format - reportFormats().size()).write(report, *plot, progress);
}

} // namespace

QList<QCommandLineOption> methodOptions()
{
    QList<QCommandLineOption> options{algorithmOption()};
    for (const Convention &each : allConventions())
        options.append({each.key, each.choiceLabels.join(" | "), each.choiceKeys.join('|')});
    return options + figureOptions();
}

QList<QCommandLineOption> lessonOptions()
{
    QList<QCommandLineOption> options = methodOptions();
    options.append(
        {"format",
         Tr::tr(
             "How to set the result. The default is table, or what the extension of --output names."),
         formatKeys().join('|')});
    options.append({"output", Tr::tr("Write to this file instead of standard output."), "FILE"});
    options.append(
        {"step", Tr::tr("In a PDF, SVG or PNG, explain only this step. A GIF has them all."), "N"});
    options.append({"y-down", Tr::tr("In a PDF or a picture, draw y downward, as on a screen.")});
    return options;
}

QStringList topicUsages(const QString &rest)
{
    QStringList usages;
    for (const Topic *topic : allTopics())
        usages.append(QString("%1 %2 %3").arg(topic->key(), topic->inputNames().join(' '), rest));
    return usages;
}

Result<const Topic *> topicFrom(const Arguments &arguments)
{
    const QString word = arguments.positional().value(0);
    QStringList keys;
    for (const Topic *topic : allTopics()) {
        if (topic->key() == word.toLower())
            return withAlgorithm(arguments, *topic);
        keys.append(topic->key());
    }
    const QString last = keys.takeLast();
    return Error{Tr::tr("The shape must be %1 or %2, not “%3”.").arg(keys.join(", "), last, word)};
}

Result<Figure> figureFrom(const Arguments &arguments)
{
    const Result<const Topic *> topic = topicFrom(arguments);
    if (!topic)
        return topic.error();
    return figureFrom(arguments, **topic, arguments.positional().mid(1));
}

Result<Figure> figureFrom(const Arguments &arguments, const Topic &topic,
                          const QStringList &numbers)
{
    const Result<QMap<QString, QString>> named = namedInputs(arguments, topic);
    return named ? Figure::parse(topic, numbers, *named) : named.error();
}

Result<Method> methodFrom(const Arguments &arguments, const Topic &topic, const QString &option,
                          const Method &fallback)
{
    const QStringList keys = algorithmKeys(topic);
    const Result<int> index =
        arguments.choice(option, keys, int(keys.indexOf(fallback.algorithm())));
    if (!index)
        return index.error();

    Method method = topic.algorithms().at(*index).usual;
    for (const Convention &each : allConventions()) {
        const Result<int> choice =
            arguments.choice(each.key, each.choiceKeys, method.choice(each.key));
        if (!choice)
            return choice.error();
        method = method.with(each.key, *choice);
    }
    return method;
}

Result<QList<Method>> acceptedMethods(const Arguments &arguments, const Topic &topic)
{
    const Result<Method> named = methodFrom(arguments, topic, "algorithm", topic.defaultMethod());
    if (!named)
        return named.error();
    QList<Method> methods = topic.allMethods();
    methods.removeIf([&](const Method &method) {
        const auto contradicts = [&](const Convention &each) {
            return arguments.has(each.key) && method.choice(each.key) != named->choice(each.key);
        };
        return (arguments.has("algorithm") && method.algorithm() != named->algorithm())
               || std::ranges::any_of(topic.algorithmOf(method).conventions, contradicts);
    });

    // Asking for a convention asks for an algorithm that has it.
    for (const Convention &each : allConventions()) {
        const auto lacks = [&](const Method &method) {
            return !topic.algorithmOf(method).heeds(each.key);
        };
        if (arguments.has(each.key) && !std::ranges::all_of(methods, lacks))
            methods.removeIf(lacks);
    }
    remarkOnIdleOptions(arguments, topic, methods);
    return methods;
}

void remarkOnIdleOptions(const Arguments &arguments, const Topic &topic,
                         const QList<Method> &methods)
{
    for (const Convention &each : allConventions()) {
        const auto heeds = [&](const Method &method) {
            return topic.algorithmOf(method).heeds(each.key);
        };
        if (arguments.has(each.key) && std::ranges::none_of(methods, heeds))
            remark(Tr::tr("--%1 has no effect on this algorithm.").arg(each.key));
    }
}

bool deliversPicture(const Arguments &arguments)
{
    const Result<int> format = formatFrom(arguments);
    return format && *format >= reportFormats().size();
}

Result<ExitCode> deliver(const Arguments &arguments, const Report &report, ExitCode code,
                         const Comparison *comparison)
{
    const Result<QByteArray> bytes = setAsAsked(arguments, report, comparison);
    if (!bytes)
        return bytes.error();
    const Status status =
        arguments.has("output") ? writeFile(arguments.value("output"), *bytes) : print(*bytes);
    return status ? Result(code) : status.error();
}

} // namespace octant
