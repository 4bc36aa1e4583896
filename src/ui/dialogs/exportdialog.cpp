#include "ui/dialogs/exportdialog.h"

#include "ui_exportdialog.h"

namespace octant {

std::optional<ExportOptions> askExportOptions(QWidget *parent, const Sprite &sprite)
{
    QDialog dialog(parent);
    Ui::ExportDialog form;
    form.setupUi(&dialog);
    const auto showSize = [&] {
        const QSize size = sprite.size * form.scale->value();
        form.summary->setText(QString("%1×%2").arg(size.width()).arg(size.height()));
    };
    QObject::connect(form.scale, &QSpinBox::valueChanged, &dialog, showSize);
    showSize();
    return dialog.exec() == QDialog::Accepted ? std::optional(ExportOptions{form.scale->value()})
                                              : std::nullopt;
}

} // namespace octant
