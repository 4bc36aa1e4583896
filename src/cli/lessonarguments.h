#pragma once

#include "cli/command.h"
#include "lesson/report.h"

namespace octant {

/// --algorithm, and an option for each convention, parameter and grid.
QList<QCommandLineOption> methodOptions();

/// Those, and the options of deliver().
QList<QCommandLineOption> lessonOptions();

/// The usage lines of all topics, each followed by \a rest.
QStringList topicUsages(const QString &rest);

/// The topic that the first word names.
Result<const Topic *> topicFrom(const Arguments &arguments);

/// Reads "line X0 Y0 X1 Y1" and its like.
Result<Figure> figureFrom(const Arguments &arguments);

/// The same with the topic and the numbers given, and only the options to read.
Result<Figure> figureFrom(const Arguments &arguments, const Topic &topic,
                          const QStringList &numbers);

/// The algorithm that \a option names, or that of \a fallback, with the conventions that were
/// given.
Result<Method> methodFrom(const Arguments &arguments, const Topic &topic, const QString &option,
                          const Method &fallback);

/// The methods that count as right: those that agree with all that the options say. It points out
/// options that change none of them.
Result<QList<Method>> acceptedMethods(const Arguments &arguments, const Topic &topic);

/// Points out each convention that was given but changes none of \a methods.
void remarkOnIdleOptions(const Arguments &arguments, const Topic &topic,
                         const QList<Method> &methods);

/// Whether deliver() would paint.
bool deliversPicture(const Arguments &arguments);

/// Sets a report in --format, and sends it to --output or to standard output. If it is of a
/// \a comparison, its picture shows both methods.
Result<ExitCode> deliver(const Arguments &arguments, const Report &report,
                         ExitCode code = ExitCode::Done, const Comparison *comparison = nullptr);

} // namespace octant
