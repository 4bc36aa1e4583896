#include "ui/compare/worksheetdialog.h"

#include "handouts/worksheetfiles.h"
#include "support/tr.h"
#include "ui/base/background.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/compare/pathfield.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QSpinBox>

namespace octant {

WorksheetDialog::WorksheetDialog(QWidget *parent, const Trace &model)
    : QDialog(parent), m_model(model), m_byName(new QRadioButton(Tr::tr("From a &list of names:"))),
      m_count(new QSpinBox),
      m_names(new PathField(Tr::tr("List of names"),
                            [this] {
                                return askOpenPath(
                                    this, Tr::tr("List of names"), {},
                                    {{Tr::tr("Plain text"), {"txt"}}, {"CSV", {"csv", "tsv"}}});
                            })),
      m_seed(new QSpinBox), m_folder(new PathField(Tr::tr("Folder for the worksheet"), [this] {
          return QFileDialog::getExistingDirectory(this, Tr::tr("Folder for the worksheet"));
      }))
{
    setWindowTitle(Tr::tr("Make Worksheets"));
    auto *about = new QLabel(
        Tr::tr(
            "Each student gets a different exercise like the one in the panel, with as many steps.")
        + "\n\n" + model.figure().title() + '\n' + model.description() + '\n');
    about->setTextFormat(Qt::PlainText);
    about->setWordWrap(true);
    auto *numbered = new QRadioButton(Tr::tr("&Numbered sheets:"));
    numbered->setChecked(true);
    m_count->setRange(1, Worksheet::MostStudents);
    m_count->setValue(30);
    m_count->setAccessibleName(Tr::tr("Number of sheets"));
    m_seed->setRange(0, std::numeric_limits<int>::max());
    m_seed->setValue(1);
    m_seed->setToolTip(Tr::tr("The same seed gives the same exercises."));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);

    auto *form = new QFormLayout(this);
    form->addRow(about);
    form->addRow(numbered, m_count);
    form->addRow(m_byName, m_names);
    form->addRow(Tr::tr("See&d:"), m_seed);
    form->addRow(Tr::tr("Save in the &folder:"), m_folder);
    form->addRow(buttons);

    const auto refresh = [this, buttons] {
        const bool byName = m_byName->isChecked();
        enableIf(m_count, !byName, Tr::tr("There is one sheet for each name in the list."));
        enableIf(m_names, byName,
                 Tr::tr("The sheets are numbered. Choose the list of names to use one."));
        enableIf(buttons->button(QDialogButtonBox::Save),
                 {{!byName || !m_names->path().isEmpty(), Tr::tr("Name the list of names first.")},
                  {!folder().isEmpty(), Tr::tr("Name a folder for the sheets first.")}});
    };
    connect(m_byName, &QRadioButton::toggled, this, refresh);
    connect(m_names, &PathField::changed, this, refresh);
    connect(m_folder, &PathField::changed, this, refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

QString WorksheetDialog::folder() const
{
    return m_folder->path();
}

void WorksheetDialog::accept()
{
    const QString target = folder();
    QStringList replaced = worksheetPaths(target);
    replaced.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    if (!replaced.isEmpty()
        && choose(this, Tr::tr("Replace these files?"), replaced, {Tr::tr("Replace")}) != 0)
        return;

    const QString roster = m_byName->isChecked() ? m_names->path() : QString();
    const QStringList unnamed(m_count->value(), QString());
    const int seed = m_seed->value();
    bool wasCancelled = false;
    const auto make = [&](Progress &progress) -> Status {
        const Result<QStringList> students = roster.isEmpty() ? unnamed : loadRoster(roster);
        if (!students)
            return students.error();
        const Result<Worksheet> worksheet =
            Worksheet::like(m_model.figure(), m_model.method(), *students, seed);
        if (!worksheet)
            return worksheet.error();
        Status saved = saveWorksheet(target, *worksheet, roster, progress);
        wasCancelled = progress.isCancelled();
        return saved;
    };
    if (const Status status = runInBackground(this, Tr::tr("Making worksheets…"), make))
        QDialog::accept();
    else if (!wasCancelled)
        showError(this, status.error());
}

} // namespace octant
