#include "ui/dialogs/tagdialog.h"

#include "ui_tagdialog.h"

namespace octant {

std::optional<Tag> askTag(QWidget *parent, Tag tag, int frameCount)
{
    QDialog dialog(parent);
    Ui::TagDialog form;
    form.setupUi(&dialog);
    form.name->setText(tag.name);
    form.name->selectAll();
    form.from->setMaximum(frameCount);
    form.from->setValue(tag.from + 1);
    form.to->setMaximum(frameCount);
    form.to->setValue(tag.to + 1);
    form.direction->setCurrentIndex(int(tag.direction));
    if (dialog.exec() != QDialog::Accepted)
        return {};

    tag.name = form.name->text();
    tag.from = std::min(form.from->value(), form.to->value()) - 1;
    tag.to = std::max(form.from->value(), form.to->value()) - 1;
    tag.direction = Tag::Direction(form.direction->currentIndex());
    return tag;
}

} // namespace octant
