#include "cli/lessonarguments.h"

#include "formats/files.h"
#include "lesson/reportformats.h"
#include "support/tr.h"

namespace octant {
namespace {

constexpr std::array Shapes{Shape::Line, Shape::Circle, Shape::Ellipse};

QStringList algorithmKeys(Shape shape)
{
    QStringList keys;
    for (const Algorithm algorithm : algorithmsFor(shape))
        keys.append(keyOf(algorithm));
    return keys;
}

QStringList formatKeys()
{
    QStringList keys;
    for (const ReportFormat &format : reportFormats())
        keys.append(format.key);
    return keys;
}

} // namespace

QList<QCommandLineOption> lessonOptions()
{
    QList<QCommandLineOption> options{{"algorithm", Tr::tr("A circle takes midpoint or bresenham."),
                                       algorithmKeys(Shape::Line).join('|')}};
    for (const Convention &each : allConventions())
        options.append({each.key, each.choiceLabels.join(" | "), each.choiceKeys.join('|')});
    options.append(
        {"format",
         Tr::tr(
             "How to set the result. The default is table, or what the extension of --output names."),
         formatKeys().join('|')});
    options.append({"output", Tr::tr("Write to this file instead of standard output."), "FILE"});
    return options;
}

QStringList shapeUsages(const QString &rest)
{
    QStringList usages;
    for (const Shape shape : Shapes)
        usages.append(
            QString("%1 %2 %3").arg(keyOf(shape), Figure::numberNames(shape).join(' '), rest));
    return usages;
}

Result<Figure> figureFrom(const Arguments &arguments)
{
    const QString word = arguments.positional().value(0);
    for (const Shape shape : Shapes) {
        if (keyOf(shape) == word.toLower())
            return Figure::parse(shape, arguments.positional().mid(1));
    }
    return Error{Tr::tr("The shape must be line, circle or ellipse, not “%1”.").arg(word)};
}

Result<Method> methodFrom(const Arguments &arguments, Shape shape, const QString &option,
                          Algorithm fallback)
{
    const QList<Algorithm> algorithms = algorithmsFor(shape);
    const Result<int> index =
        arguments.choice(option, algorithmKeys(shape), int(algorithms.indexOf(fallback)));
    if (!index)
        return index.error();

    Method method = Method::usual(shape, algorithms[*index]);
    for (const Convention &each : allConventions()) {
        const Result<int> choice = arguments.choice(each.key, each.choiceKeys, each.choice(method));
        if (!choice)
            return choice.error();
        each.choose(method, *choice);
    }
    return method;
}

void remarkOnIdleOptions(const Arguments &arguments, Shape shape, const QList<Method> &methods)
{
    QStringList used;
    for (const Method &method : methods) {
        for (const Convention &each : conventionsOf(shape, method.algorithm))
            used.append(each.key);
    }
    for (const Convention &each : allConventions()) {
        if (arguments.has(each.key) && !used.contains(each.key))
            remark(Tr::tr("--%1 has no effect on this algorithm.").arg(each.key));
    }
}

Result<ExitCode> deliver(const Arguments &arguments, const Report &report, ExitCode code)
{
    const QList<ReportFormat> formats = reportFormats();
    const QString extension = arguments.value("output").section('.', -1).toLower();
    if (!arguments.has("format") && QStringList{"pdf", "svg", "png"}.contains(extension))
        return Error{
            Tr::tr(
                "Only the editor’s compare panel writes a solution as .%1. Here the formats are %2.")
                .arg(extension, formatKeys().join(", "))};
    const auto implied = std::ranges::find(formats, extension, &ReportFormat::extension);
    const Result<int> format = arguments.choice(
        "format", formatKeys(), implied == formats.end() ? 0 : int(implied - formats.begin()));
    if (!format)
        return format.error();
    const QByteArray bytes = formats[*format].write(report);
    const Status status =
        arguments.has("output") ? writeFile(arguments.value("output"), bytes) : print(bytes);
    return status ? Result(code) : status.error();
}

} // namespace octant
