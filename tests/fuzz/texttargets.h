#pragma once

#include "cli/batch/request.h"
#include "formats/nametemplate.h"
#include "formats/sheet/propertiesjson.h"
#include "fuzz/fuzztarget.h"
#include "helpers/workbooks.h"
#include "lesson/answers/verdictreport.h"
#include "lesson/reportformats.h"
#include "lesson/roster.h"
#include "lesson/topics/circle.h"
#include "lesson/topics/line.h"
#include "lesson/topics/topics.h"

#include <QJsonDocument>

namespace octant {

inline bool runAnswerTo(const Figure &figure, const QByteArray &bytes)
{
    const Result<Verdict> verdict = checkAnswerBytes(figure, bytes, figure.topic->allMethods());
    if (verdict)
        reportFormats().at(bytes.size() % 4).write(feedbackReport(*verdict));
    return bool(verdict);
}

inline bool runAnswer(const QByteArray &bytes)
{
    return runAnswerTo(
        bytes.contains('O') ? circleFigure({1, 2}, 5) : lineFigure({20, 10}, {30, 18}), bytes);
}

/// Mutations go into the sheet of a sound workbook.
inline bool runSheet(const QByteArray &rows)
{
    return runAnswer(workbookWith(rows));
}

/// The topic whose key is the first line of \a bytes, which is taken off. Null if there is none.
inline const Topic *takeTopic(QByteArray &bytes)
{
    for (const Topic *topic : allTopics()) {
        if (const QByteArray line = topic->key().toUtf8() + '\n'; bytes.startsWith(line)) {
            bytes.remove(0, line.size());
            return topic;
        }
    }
    return nullptr;
}

/// A topic, and then an answer to its first example.
inline bool runWorkedAnswer(QByteArray bytes)
{
    const Topic *topic = takeTopic(bytes);
    if (!topic)
        return false;
    const Figure figure = topic->examples().constFirst().figure;
    const Result<Verdict> verdict = checkAnswerBytes(figure, bytes, {topic->defaultMethod()});
    if (verdict)
        reportFormats().at(bytes.size() % 4).write(feedbackReport(*verdict));
    return bool(verdict);
}

/// A topic, a line of its numbers, and then a line NAME=VALUE for each parameter and the grid.
inline bool runFigure(QByteArray bytes)
{
    const Topic *topic = takeTopic(bytes);
    const QStringList lines = QString::fromUtf8(bytes).split(u'\n');
    QMap<QString, QString> named;
    for (const QString &line : lines.mid(1))
        named.insert(line.section(u'=', 0, 0), line.section(u'=', 1));
    return topic && Figure::parse(*topic, lines.front().split(u' '), named);
}

inline bool runKey(const QByteArray &bytes)
{
    return bool(Worksheet::fromKey(bytes));
}

inline bool runRoster(const QByteArray &bytes)
{
    const Result<QStringList> names = readRoster(QString::fromUtf8(bytes), bytes.contains(','));
    if (!names)
        return false;
    QList<Exercise> exercises;
    for (const QString &name : *names)
        exercises.append({int(exercises.size()) + 1, name, {}});
    return bool(AnswerOwners(exercises).ownerOf("Lovelace_Ada.txt"));
}

inline bool runProperties(const QByteArray &bytes)
{
    const std::optional<QByteArray> json = propertiesJson(bytes, {{1, 2, "extension"}});
    if (json && !QJsonDocument::fromJson(*json).isObject())
        qFatal("Typed properties did not become a JSON object: %s", json->constData());
    return json.has_value();
}

inline bool runNameTemplate(const QByteArray &bytes)
{
    const NameTemplate names(QString::fromUtf8(bytes));
    const NameParts parts{"art/hero.png", "hat", "kit", "box", "walk", "all", 3, 1, 100, 7};
    return names.check() && !(names.name(parts) + names.path(parts)).isEmpty();
}

/// The words of a batch command line. Parsing them touches no file.
inline bool runBatchLine(const QByteArray &bytes)
{
    return bool(batch::parseRequest(QString::fromUtf8(bytes).split(u' ')));
}

/// The parsers of what people type or hand in, and of what pictures carry along.
inline QList<FuzzTarget> textTargets()
{
    QByteArrayList answers{"(20,10), (21,11) (22, 12)", "x 20 21\ny 10 11",
                           "O\n(1,7) (2,7) (-4,2) (1,-3)", "start 20 10\n0 6 21 11\n1 - 2 22 12",
                           workbookWith(sampleSheetRows())};
    const auto line = Trace::of(lineFigure({20, 10}, {30, 18}), lineTopic().defaultMethod());
    for (const ReportFormat &format : reportFormats())
        answers.append(format.write(Report::of(*line)));

    QByteArrayList workedAnswers;
    QByteArrayList figures;
    QByteArrayList keys;
    for (const Topic *topic : allTopics()) {
        const QByteArray heading = topic->key().toUtf8() + '\n';
        const Figure figure = topic->examples().constFirst().figure;
        const Method method = topic->defaultMethod();
        if (topic->isWorked())
            workedAnswers << heading + "Result: (1; 2,5) (7/2, 4)"
                          << heading
                                 + reportFormats()
                                       .constFirst()
                                       .write(Report::of(*Trace::of(figure, method)))
                                       .left(600);
        QStringList typed{figure.typedNumbers().join(u' ')};
        const QMap<QString, QString> named = figure.typedNames();
        for (const auto &[key, value] : named.asKeyValueRange())
            typed << key + u'=' + value;
        figures << heading + typed.join(u'\n').toUtf8();
        keys << Worksheet{method, 1, {{1, "Ada", figure}}}.toKey();
    }

    // A map with a bool, a string, a double, a point, a list of two bytes and a map within it.
    const QByteArray properties = QByteArray::fromHex(
        "01000000 01000000 06000000 0100 61 0100 01  0100 62 0d00 0200 6869"
        "0100 63 0c00 000000000000f83f  0100 64 0e00 01000000 02000000"
        "0100 65 1100 02000000 0300 0102  0100 66 1200 01000000 0100 67 0100 00");

    return {
        {"sheets", runSheet, {sampleSheetRows()}},
        archiveTarget("workbook", workbookWith(sampleSheetRows()), "xl/_rels/workbook.xml.rels",
                      runAnswer),
        archiveTarget("strings", workbookWith(sampleSheetRows()), "xl/sharedStrings.xml",
                      runAnswer),
        {"answers", runAnswer, answers},
        {"worked", runWorkedAnswer, workedAnswers},
        {"figures", runFigure, figures},
        {"keys", runKey, keys},
        {"rosters",
         runRoster,
         {"Ada Lovelace\nAlan Turing\n",
          "Surname,First name,Id\n\"Lovelace\",Ada,1\nTuring,Alan,2\n"}},
        {"properties", runProperties, {properties}},
        {"templates",
         runNameTemplate,
         {"{path}/{title}-{tag}-{frame001}.{extension}", "{layer} {tagframe1} {duration}"}},
        {"batch",
         runBatchLine,
         {"-b --layer hat --frame-range 0,2 a.ase --scale 1.5 --crop 0,0,4,4 --save-as {tag}.png",
          "-b a.ase --sheet s.png --data s.json --sheet-type packed --shape-padding 2"}}};
}

} // namespace octant
