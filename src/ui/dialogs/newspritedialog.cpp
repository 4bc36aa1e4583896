#include "ui/dialogs/newspritedialog.h"

#include "document/limits.h"
#include "ui_newspritedialog.h"

#include <QPushButton>

namespace octant {

std::optional<Sprite> askNewSprite(QWidget *parent, QSize suggestion, QRgb secondary)
{
    QDialog dialog(parent);
    Ui::NewSpriteDialog form;
    form.setupUi(&dialog);
    form.width->setValue(suggestion.width());
    form.height->setValue(suggestion.height());
    form.width->selectAll();

    for (QSpinBox *side : {form.width, form.height}) {
        QObject::connect(side, &QSpinBox::valueChanged, &dialog, [&] {
            const Status fits = limits::checkSize(form.width->value(), form.height->value());
            form.problem->setText(fits.error().message);
            form.buttons->button(QDialogButtonBox::Ok)->setEnabled(bool(fits));
        });
    }
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const std::array<QRgb, 4> backgrounds{0, 0xffffffff, 0xff000000, secondary};
    return Sprite::blank({form.width->value(), form.height->value()},
                         backgrounds.at(form.background->currentIndex()));
}

} // namespace octant
