#include "ui/compare/markdialog.h"

#include "support/tr.h"
#include "ui/base/background.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/compare/pathfield.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QTreeWidget>

namespace octant {
namespace {

QTreeWidget *createMarksList(const QList<Mark> &marks)
{
    enum Column { File, Student, Outcome, Score, FirstMistake };
    auto *list = new QTreeWidget;
    list->setAccessibleName(Tr::tr("Marks"));
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setAlternatingRowColors(true);
    list->setHeaderLabels({Tr::tr("File"), Tr::tr("Student"), Tr::tr("Result"), Tr::tr("Score, %"),
                           Tr::tr("First mistake")});
    for (const Mark &mark : marks) {
        auto *item = new QTreeWidgetItem(list);
        const QString remarks = (mark.firstMistake + ' ' + mark.note).trimmed();
        item->setText(File, mark.file);
        if (mark.sheet)
            item->setText(Student, Exercise{*mark.sheet, mark.student, {}}.heading());
        item->setText(Outcome, nameOf(mark.outcome));
        item->setData(Score, Qt::DisplayRole, qRound(1000 * mark.score) / 10.0);
        item->setText(FirstMistake, remarks);
        if (!remarks.isEmpty())
            item->setToolTip(FirstMistake, asPlainTip(remarks));
    }
    list->setColumnHidden(Student, std::ranges::none_of(marks, [](const Mark &mark) {
                              return mark.sheet.has_value();
                          }));
    list->header()->setSortIndicator(-1, Qt::AscendingOrder);
    list->setSortingEnabled(true);
    for (const Column column : {File, Student, Outcome, Score}) {
        list->resizeColumnToContents(column);
        list->setColumnWidth(column, std::min(list->columnWidth(column) + 8, 240));
    }
    return list;
}

void showMarks(QWidget *parent, const MarkingJob &job, const MarkedClass &marked)
{
    QStringList lines{summaryOf(marked.marks), Tr::tr("The marks are in “%1”.").arg(job.marksPath)};
    if (!job.feedbackFolder.isEmpty())
        lines << Tr::tr("The feedback sheets are in “%1”.").arg(job.feedbackFolder);
    if (!marked.failures.isEmpty()) {
        lines << Tr::tr("%n feedback sheet(s) could not be written.", nullptr,
                        int(marked.failures.size()))
              << marked.failures.front();
    }

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Marks"));
    auto *summary = new QLabel(lines.join('\n'));
    summary->setTextFormat(Qt::PlainText);
    summary->setWordWrap(true);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto *column = new QVBoxLayout(&dialog);
    column->addWidget(summary);
    column->addWidget(createMarksList(marked.marks));
    column->addWidget(buttons);
    dialog.resize(960, 520);
    dialog.exec();
}

} // namespace

MarkDialog::MarkDialog(QWidget *parent, const Trace &shown)
    : QDialog(parent), m_shown(shown),
      m_onlyThisMethod(new QCheckBox(Tr::tr("Accept &only %1").arg(shown.description()))),
      m_byKey(new QRadioButton(Tr::tr("A worksheet’s &key:"))),
      m_key(new PathField(Tr::tr("Key to the worksheet"),
                          [this] {
                              return askOpenPath(this, Tr::tr("Key to the worksheet"), {},
                                                 {{"JSON", {"json"}}});
                          })),
      m_answers(new PathField(
          Tr::tr("Folder of answers"),
          [this] { return QFileDialog::getExistingDirectory(this, Tr::tr("Folder of answers")); })),
      m_marks(new PathField(Tr::tr("File for the marks"),
                            [this] {
                                return askSavePath(this, Tr::tr("File for the marks"), "marks.csv",
                                                   {{"CSV", {"csv"}}});
                            })),
      m_feedback(new QComboBox)
{
    setWindowTitle(Tr::tr("Mark a Class"));
    auto *byPanel = new QRadioButton(Tr::tr("The &exercise in the panel:"));
    byPanel->setChecked(true);
    m_feedback->addItem("PDF", "pdf");
    m_feedback->addItem(Tr::tr("Plain text"), "txt");
    m_feedback->addItem(Tr::tr("None"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *start = buttons->addButton(Tr::tr("&Mark"), QDialogButtonBox::AcceptRole);

    auto *form = new QFormLayout(this);
    form->addRow(byPanel, new QLabel(shown.figure().title()));
    form->addRow(QString(), m_onlyThisMethod);
    form->addRow(m_byKey, m_key);
    form->addRow(Tr::tr("Folder of &answers:"), m_answers);
    form->addRow(Tr::tr("&Save the marks as:"), m_marks);
    form->addRow(Tr::tr("&Feedback sheets:"), m_feedback);
    form->addRow(buttons);
    // Only once it is in the dialog can the button become the dialog's default.
    start->setDefault(true);

    const auto refresh = [this, start] {
        const bool byKey = m_byKey->isChecked();
        enableIf(m_onlyThisMethod, !byKey, Tr::tr("The key says which method each student has."));
        enableIf(m_key, byKey, Tr::tr("Choose to mark by a key first."));
        enableIf(start,
                 {{!byKey || !m_key->path().isEmpty(), Tr::tr("Name the key first.")},
                  {!m_answers->path().isEmpty(), Tr::tr("Name the folder of answers first.")},
                  {!m_marks->path().isEmpty(), Tr::tr("Name a file for the marks first.")}});
    };
    connect(m_byKey, &QRadioButton::toggled, this, refresh);
    for (const PathField *field : {m_key, m_answers, m_marks})
        connect(field, &PathField::changed, this, refresh);
    // The marks go beside the answers, until the user names another place.
    connect(m_answers, &PathField::changed, this, [this, suggested = QString()]() mutable {
        if (m_marks->path() != suggested)
            return;
        suggested = QDir::cleanPath(m_answers->path()) + "-marks.csv";
        m_marks->setPath(suggested);
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

MarkingJob MarkDialog::job() const
{
    const Figure &figure = m_shown.figure();
    const QString extension = m_feedback->currentData().toString();
    return {.figure = figure,
            .methods = m_onlyThisMethod->isChecked() ? QList{m_shown.method()}
                                                     : figure.topic->allMethods(),
            .keyPath = m_byKey->isChecked() ? m_key->path() : QString(),
            .answersFolder = m_answers->path(),
            .marksPath = m_marks->path(),
            .feedbackFolder = extension.isEmpty() ? QString() : feedbackFolderFor(m_marks->path()),
            .feedbackExtension = extension};
}

void MarkDialog::accept()
{
    const MarkingJob chosen = job();
    QStringList replaced{chosen.marksPath, chosen.feedbackFolder};
    replaced.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    if (!replaced.isEmpty()
        && choose(this, Tr::tr("Replace these files?"), replaced, {Tr::tr("Replace")}) != 0)
        return;

    bool wasCancelled = false;
    const Result<MarkedClass> marked =
        runInBackground(this, Tr::tr("Marking…"), [&](Progress &progress) {
            Result<MarkedClass> result = markClass(chosen, progress);
            wasCancelled = progress.isCancelled();
            return result;
        });
    if (marked) {
        QDialog::accept();
        showMarks(parentWidget(), chosen, *marked);
    } else if (!wasCancelled) {
        showError(this, marked.error());
    }
}

} // namespace octant
