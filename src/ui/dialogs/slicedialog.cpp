#include "ui/dialogs/slicedialog.h"

#include "document/limits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui_slicedialog.h"

namespace octant {
namespace {

struct BoxFields
{
    QSpinBox *x;
    QSpinBox *y;
    QSpinBox *width;
    QSpinBox *height;

    void show(Rect box) const
    {
        x->setValue(box.left);
        y->setValue(box.top);
        width->setValue(int(box.width()));
        height->setValue(int(box.height()));
    }

    Rect box() const
    {
        return Rect::ofSize(width->value(), height->value()).translated({x->value(), y->value()});
    }
};

// The middle third, to begin with.
Rect suggestedCentre(Rect bounds)
{
    const int x = int(bounds.width()) / 3;
    const int y = int(bounds.height()) / 3;
    return {x, y, int(bounds.width()) - 1 - x, int(bounds.height()) - 1 - y};
}

} // namespace

std::optional<SliceChoice> askSlice(QWidget *parent, const Slice &slice, int frame)
{
    QDialog dialog(parent);
    Ui::SliceDialog form;
    form.setupUi(&dialog);
    for (QGroupBox *group : {form.hasCentre, form.hasPivot}) {
        const auto explain = [group](bool isOn) {
            for (QWidget *part : group->findChildren<QWidget *>(Qt::FindDirectChildrenOnly))
                enableIf(part, isOn, Tr::tr("Tick the box above first."));
        };
        QObject::connect(group, &QGroupBox::toggled, group, explain);
        explain(group->isChecked());
    }
    const BoxFields bounds{form.x, form.y, form.width, form.height};
    const BoxFields centre{form.centreX, form.centreY, form.centreWidth, form.centreHeight};
    for (QSpinBox *box : dialog.findChildren<QSpinBox *>())
        box->setRange(-limits::Reach, limits::Reach);
    for (QSpinBox *side : {bounds.width, bounds.height, centre.width, centre.height})
        side->setMinimum(0);

    SliceKey key = slice.nearestKey(frame);
    form.name->setText(slice.name);
    form.name->selectAll();
    bounds.show(key.bounds);
    form.hasCentre->setChecked(key.centre.has_value());
    centre.show(key.centre.value_or(suggestedCentre(key.bounds)));
    form.hasPivot->setChecked(key.pivot.has_value());
    const Point pivot =
        key.pivot.value_or(Point{bounds.width->value() / 2, bounds.height->value() / 2});
    form.pivotX->setValue(pivot.x);
    form.pivotY->setValue(pivot.y);
    form.userData->setUserData(slice.userData);

    QStringList keyFrames;
    for (const int keyFrame : slice.keys.keys())
        keyFrames << QString::number(keyFrame + 1);
    form.keys->setText(
        Tr::tr("The numbers hold from frame %1 until the next key. Frames with keys: %2")
            .arg(frame + 1)
            .arg(keyFrames.join(", ")));
    if (dialog.exec() != QDialog::Accepted)
        return {};

    key = {bounds.box()};
    if (form.hasCentre->isChecked())
        key.centre = centre.box();
    if (form.hasPivot->isChecked())
        key.pivot = Point{form.pivotX->value(), form.pivotY->value()};
    return SliceChoice{form.name->text(), key, form.userData->userData()};
}

} // namespace octant
