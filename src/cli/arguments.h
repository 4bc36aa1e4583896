#pragma once

#include "support/result.h"

#include <QCommandLineOption>
#include <QHash>
#include <QStringList>

namespace octant {

/// The words after a subcommand's name, sorted into options and the rest.
class Arguments
{
public:
    /// \a words begin with the subcommand's name. A negative number is never taken for an option.
    static Result<Arguments> parse(QStringList words, const QList<QCommandLineOption> &options);

    const QStringList &positional() const { return m_positional; }
    bool has(const QString &option) const { return m_values.contains(option); }
    bool isRepeated(const QString &option) const { return values(option).size() > 1; }
    /// Its last value, and all of them.
    QString value(const QString &option) const
    {
        return values(option).value(values(option).size() - 1);
    }
    QStringList values(const QString &option) const { return m_values.value(option); }

    /// The option as a whole number of at least \a least, or \a fallback if it is absent.
    Result<int> number(const QString &option, int least, int fallback) const;

    /// The index of the option's value in \a choices, or \a fallback if it is absent.
    Result<int> choice(const QString &option, const QStringList &choices, int fallback) const;

private:
    QStringList m_positional;
    QHash<QString, QStringList> m_values;
};

} // namespace octant
