#pragma once

#include "cli/batch/input.h"

namespace octant::batch {

/// The files of a whole command line. None is written until all are known to be possible.
class Outputs
{
public:
    /// \a input is the index of the one sprite that \a encoded was made of, if it is no sheet.
    void add(const QString &name, const Encoded &encoded, std::optional<int> input = {});

    /// Refuses two files of one name, and a file that would replace one of \a inputs with less
    /// than all of it, or one of \a palettes at all.
    Status check(const QList<Input> &inputs, const QStringList &palettes) const;

    bool replaces(const QString &path) const;
    QList<FileContents> files() const;

    /// Each with the name of its export.
    QStringList losses() const;

private:
    struct Export
    {
        QString name;
        Encoded encoded;
        std::optional<int> input;
    };

    QList<Export> m_exports;
};

} // namespace octant::batch
