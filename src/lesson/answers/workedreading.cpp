#include "lesson/answers/workedreading.h"

#include "lesson/report.h"
#include "support/text.h"
#include "support/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>

namespace octant {
namespace {

constexpr auto AnyCase =
    QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;

// Overwrites with spaces, so that what remains keeps its position.
void blankMatches(QString &line, const QRegularExpression &pattern)
{
    const QString original = line;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(original))
        std::fill_n(line.begin() + match.capturedStart(), match.capturedLength(), u' ');
}

// Leaves the values, without names such as P(0.5) and the arithmetic that leads to an equals sign.
QString withoutWorking(QString line)
{
    static const QRegularExpression name(R"(\pL[\pL\d]*(\([^(),]*\)|_\{?[\d,]+\}?)(?=\s*=))");
    static const QRegularExpression arithmetic(
        R"((?<![\d.\pL])-?(?<term>\(-?[\d.,\s()*/×·+-]+\)|[\d.]+))"
        R"((?:\s*[*/×·+]\s*-?(?&term)|(?:\s-\s|-)(?&term)|(?=\()(?&term))+\s*(?=[=≈]\s*[-(\d]))");
    line.replace(MinusSign, u'-').replace(u'–', u'-');
    if (line.contains(u'=') || line.contains(u'≈')) {
        blankMatches(line, name);
        // "1/3 ≈0.1" is two cells of a table.
        if (line.contains(u'=') || line.contains("≈ "))
            blankMatches(line, arithmetic);
    }
    return line;
}

QList<AnswerAtom> numberAtoms(const QString &line, int lineNumber)
{
    // A digit that touches a letter is part of a name: P1, 1/m, 2nd. "7 % 3" is no percentage.
    static const QRegularExpression number(
        R"((?<![\pL\d_.^])(?:(-)\$?)?(\d+(?:\.\d+)?|\.\d+)(?:([eE][-+]?\d+)|/(\d+(?:\.\d+)?))?+)"
        R"((?![\pL\d]|/\pL|\.\d)(?<percent>\\?%(?!\d)| %(?!\s*\d))?)");
    QList<AnswerAtom> atoms;
    const QString text = withoutWorking(line);
    for (const QRegularExpressionMatch &match : number.globalMatch(text)) {
        WrittenNumber given{(match.captured(1) + match.captured(2) + match.captured(3)).toDouble(),
                            int(match.captured(2).section(u'.', 1).size())};
        if (const double under = match.captured(4).toDouble(); under != 0)
            given = {given.value / under, 0};
        if (match.hasCaptured("percent"))
            given = {given.value / 100, given.decimals + 2};
        atoms.append({.span = {lineNumber, int(match.capturedStart()), int(match.capturedLength())},
                      .number = given});
    }
    return atoms;
}

// What is left of a line when its spacing and markup are gone.
QString gistOf(const QString &line)
{
    static const QRegularExpression markup(R"(</?sub>|\\[a-zA-Z]+|[^\pL\d]|\p{Greek})");
    return plainLines(line).join(QString()).remove(markup).toLower();
}

QSet<QString> proseOf(const WorkedTrace &trace)
{
    const Report report = Report::of(trace);
    QStringList lines = report.conclusions;
    lines << report.title << asEquations(report.constants);
    for (const Fact &fact : report.given)
        lines << fact.name + ": " + fact.value;
    for (const StepTable &table : report.tables())
        lines << table.title << table.line(-1).join(u' ');
    QStringList keys;
    for (const StepTable::Column &column : report.dataTable.columns)
        keys << column.key;
    lines << keys.join(u' ');

    QSet<QString> gists;
    for (const QString &line : std::as_const(lines)) {
        if (const QString gist = gistOf(line);
            std::ranges::any_of(gist, qOverload<>(&QChar::isLetter)))
            gists.insert(gist);
    }
    return gists;
}

// The words that may stand in a row of a table.
class TableWords
{
public:
    explicit TableWords(const WorkedTrace &trace)
    {
        QStringList names;
        for (const WorkedTrace::Table &table : trace.tables()) {
            add(table.key);
            for (const WorkedTrace::Column &column : table.columns) {
                for (const Term &term : column.terms)
                    names << term.key << term.label << term.synonyms;
            }
        }
        for (const WorkedTrace::Row &row : trace.rows()) {
            for (const StepValue &value : row.values)
                add(value.term().label);
        }
        names.removeDuplicates();
        std::ranges::sort(names, std::greater(), &QString::size);
        for (QString &name : names) {
            add(name);
            name = patternFor(name);
        }
        m_terms = QRegularExpression(
            names.isEmpty() ? "(?!)" : R"((?<!\pL)(?:)" + names.join(u'|') + R"()(?!\pL))",
            AnyCase);
    }

    QList<AnswerAtom> termsIn(const QString &line, int lineNumber) const
    {
        QList<AnswerAtom> atoms;
        for (const QRegularExpressionMatch &match : m_terms.globalMatch(line))
            atoms.append(
                {.span = {lineNumber, int(match.capturedStart()), int(match.capturedLength())},
                 .word = match.captured()});
        return atoms;
    }

    bool isProse(const QString &line) const
    {
        return line.contains(u'=') || !m_words.contains(wordsOf(line));
    }

private:
    // An arrow in a name may be typed as ->, with or without spaces.
    static QString patternFor(const QString &name)
    {
        QStringList parts = name.split(u'→');
        for (QString &part : parts)
            part = QRegularExpression::escape(part.trimmed());
        return parts.join(R"(\s*(?:->|→)\s*)");
    }

    static QSet<QString> wordsOf(const QString &text)
    {
        static const QRegularExpression word(R"(\pL{3,})");
        QSet<QString> words;
        for (const QRegularExpressionMatch &match : word.globalMatch(text))
            words.insert(match.captured().toLower());
        return words;
    }

    void add(const QString &text) { m_words += wordsOf(text); }

    QSet<QString> m_words;
    QRegularExpression m_terms;
};

// Finds the numbers that are given as a side value, as in "m = Δy/Δx = 3/6 = 0.5".
void findSideValues(QList<AnswerAtom> &atoms, const QStringList &lines,
                    const WorkedTrace::SideValue &side)
{
    QStringList names = side.names;
    for (QString &name : names)
        name = QRegularExpression::escape(name);
    const QRegularExpression statement(
        R"((?<![\pL\d/_])(?:)" + names.join(u'|')
            + R"()\s*(?:[=≈]\s*(?:(?<term>\([^()=]*\)|[\pL\d_]+)\s*/\s*(?&term)\s*)?(?=[=≈]))*)"
              R"([=≈:]\s*(?<numbers>-?[\d./]++(?:\s*[=≈]\s*-?[\d./]++)*)(?!\s*[*×·]|\())",
        AnyCase);
    for (int i = 0; i < lines.size(); ++i) {
        for (const QRegularExpressionMatch &match :
             statement.globalMatch(withoutWorking(lines[i]))) {
            const auto from = [&](qsizetype start) {
                return std::ranges::lower_bound(atoms, TextSpan{i + 1, int(start), 0}, {},
                                                &AnswerAtom::span);
            };
            for (AnswerAtom &atom : std::ranges::subrange(from(match.capturedStart("numbers")),
                                                          from(match.capturedEnd("numbers"))))
                atom.sideValue = side.value.toDouble();
        }
    }
}

// Finds the lines that begin 0, 1, 2… or 1, 2, 3…
void findCounts(QList<AnswerAtom> &atoms)
{
    AnswerAtom *before = nullptr;
    for (AnswerAtom &atom : atoms) {
        if (!atom.word.isEmpty() || atom.sideValue
            || (before && before->span.line == atom.span.line))
            continue;
        if (before && atom.number.value == before->number.value + 1
            && (before->mayBeAside || before->number.value == 0 || before->number.value == 1))
            before->mayBeAside = atom.mayBeAside = true;
        before = &atom;
    }
}

// Finds the figure's own points in sentences.
void findGivenPoints(QList<AnswerAtom> &atoms, const Figure &figure)
{
    const QList<ExactPoint> points = figure.exactPoints();
    for (qsizetype i = 0; i + 1 < atoms.size(); ++i) {
        AnswerAtom &x = atoms[i];
        AnswerAtom &y = atoms[i + 1];
        const auto isIt = [&](const ExactPoint &point) {
            return x.number.is(point.x) && y.number.is(point.y);
        };
        if (x.isInProse && x.span.line == y.span.line && x.word.isEmpty() && y.word.isEmpty()
            && std::ranges::any_of(points, isIt))
            x.mayBeAside = y.mayBeAside = true;
    }
}

// How many of \a atoms name something that the student has to choose, such as a side's case.
std::ptrdiff_t choicesAmong(const QList<AnswerAtom> &atoms, const WorkedTrace &trace)
{
    QList<Term> choices;
    for (const WorkedTrace::Table &table : trace.tables()) {
        for (const WorkedTrace::Column &column : table.columns) {
            if (column.use == WorkedTrace::Column::Use::Asked)
                choices += column.terms;
        }
    }
    return std::ranges::count_if(atoms, [&](const AnswerAtom &atom) {
        const auto isCalled = [&](const Term &term) { return term.isCalled(atom.word); };
        return !atom.word.isEmpty() && std::ranges::any_of(choices, isCalled);
    });
}

} // namespace

QString withDecimalPoints(QString text)
{
    // The first alternative passes over a pair that has no other separator.
    static const QRegularExpression number(
        R"((?<!\pL)[(\[] *[-−]?[\d./]+,[-−]?[\d./]+ *[)\]]|(?<![\d.]|\d,)\d+(?<comma>,)\d++(?![.,]\d))");
    const QString original = text;
    for (const QRegularExpressionMatch &match : number.globalMatch(original)) {
        if (match.hasCaptured("comma"))
            text[match.capturedStart("comma")] = u'.';
    }
    return text;
}

QList<WrittenNumber> numbersIn(const QString &line)
{
    QList<WrittenNumber> numbers;
    for (const AnswerAtom &atom : numberAtoms(plainLines(line).join(u' '), 0))
        numbers.append(atom.number);
    return numbers;
}

bool saysNothingIsLeft(const QString &text)
{
    static const QRegularExpression nothing(
        R"(\b(null|none|nothing|empty|reject(ed)?|discard(ed)?|invisible|not visible|\pL+ly outside)\b|^\W*outside\W*$|\[\s*\]|∅)",
        AnyCase);
    return text.contains(nothing) || text.contains(Tr::tr("none"), Qt::CaseInsensitive)
           || text.contains(Tr::tr("nothing"), Qt::CaseInsensitive);
}

bool announcesResult(const QString &line)
{
    static const QRegularExpression label(
        R"(^\W*(the\s+)?(results?|answer|final|clipped|visible part)\b)", AnyCase);
    return line.contains(label) || line.trimmed().startsWith(Tr::tr("Result"), Qt::CaseInsensitive);
}

QStringList workedAnswerLines(const QString &text, const QString &outcomeKey)
{
    const QJsonDocument json = QJsonDocument::fromJson(text.toUtf8());
    if (!json.isArray() && !json.object().contains(outcomeKey))
        return plainLines(text);
    const QJsonArray outcome = json.isArray() ? json.array() : json[outcomeKey].toArray();
    return {QString::fromUtf8(QJsonDocument(outcome).toJson(QJsonDocument::Compact))};
}

QList<AnswerAtom> atomsIn(const QStringList &lines, const WorkedTrace &trace)
{
    static const QRegularExpression typesetting(
        R"(^\s*\\(begin|documentclass|usepackage|setlength|draw|fill|node|path|clip))");
    const QSet<QString> prose = proseOf(trace);
    const QString derivation = gistOf(Derivation::title());
    const TableWords words(trace);
    QList<AnswerAtom> atoms;
    for (int i = 0; i < lines.size(); ++i) {
        const QString gist = gistOf(lines[i]);
        // A worked solution ends with its derivation.
        if (!atoms.isEmpty() && gist == derivation)
            break;
        if (lines[i].contains(typesetting) || prose.contains(gist))
            continue;
        QList<AnswerAtom> own = numberAtoms(lines[i], i + 1) + words.termsIn(lines[i], i + 1);
        std::ranges::sort(own, {}, &AnswerAtom::span);
        const bool isProse = words.isProse(lines[i]);
        const bool isOneRow =
            trace.hasSelfContainedRows() && !isProse && choicesAmong(own, trace) == 1;
        for (AnswerAtom &atom : own) {
            atom.isInProse = isProse;
            atom.isInOneRow = isOneRow;
        }
        atoms += own;
    }
    for (const WorkedTrace::SideValue &side : trace.sideValues())
        findSideValues(atoms, lines, side);
    findCounts(atoms);
    findGivenPoints(atoms, trace.figure());
    return atoms;
}

} // namespace octant
