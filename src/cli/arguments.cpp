#include "cli/arguments.h"

#include "support/tr.h"

#include <QCommandLineParser>

namespace octant {

Result<Arguments> Arguments::parse(QStringList words, const QList<QCommandLineOption> &options)
{
    // No real argument can hold a NUL, so it safely hides a minus sign from the parser.
    constexpr QChar Shield = u'\0';
    for (QString &word : words) {
        if (word.size() > 1 && word[0] == '-' && (word[1].isDigit() || word[1] == '.'))
            word.prepend(Shield);
    }

    QCommandLineParser parser;
    parser.addOptions(options);
    if (!parser.parse(words))
        return Error{parser.errorText() + ' '
                     + Tr::tr("See “octant %1 --help”.").arg(words.front())};

    Arguments arguments;
    for (QString word : parser.positionalArguments())
        arguments.m_positional.append(word.remove(Shield));
    for (const QCommandLineOption &option : options) {
        if (!parser.isSet(option))
            continue;
        QStringList values = option.valueName().isEmpty() ? QStringList() : parser.values(option);
        arguments.m_values[option.names().front()] =
            values.replaceInStrings(QString(Shield), QString());
    }
    return arguments;
}

Result<int> Arguments::number(const QString &option, int least, int fallback) const
{
    if (!has(option))
        return fallback;
    bool valid = false;
    const int number = value(option).toInt(&valid);
    if (valid && number >= least)
        return number;
    return Error{Tr::tr("--%1 must be a whole number of at least %2, not “%3”.")
                     .arg(option)
                     .arg(least)
                     .arg(value(option))};
}

Result<int> Arguments::choice(const QString &option, const QStringList &choices, int fallback) const
{
    if (!has(option))
        return fallback;
    if (const qsizetype index = choices.indexOf(value(option).toLower()); index >= 0)
        return int(index);
    return Error{
        Tr::tr("--%1 must be one of %2, not “%3”.").arg(option, choices.join('|'), value(option))};
}

} // namespace octant
