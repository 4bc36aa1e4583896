#include "ui/dialogs/sizedialogs.h"

#include "document/limits.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/colourmodedialog.h"
#include "ui_sizedialog.h"

#include <QPushButton>

#include <numeric>

namespace octant {
namespace {

// A width and a height, and one more field of the form.
class SizeDialog : public QDialog, public Ui::SizeDialog
{
public:
    SizeDialog(QWidget *parent, const QString &title, QSize initial) : QDialog(parent)
    {
        setupUi(this);
        setWindowTitle(title);
        for (QSpinBox *side : {Ui::SizeDialog::width, Ui::SizeDialog::height}) {
            connect(side, &QSpinBox::valueChanged, this, [this] {
                const Status fits = limits::checkSize(chosen().width(), chosen().height());
                problem->setText(fits.error().message);
                setObstacle(buttons->button(QDialogButtonBox::Ok), fits.error().message);
            });
        }
        choose(initial);
        Ui::SizeDialog::width->selectAll();
    }

    QSize chosen() const
    {
        return {Ui::SizeDialog::width->value(), Ui::SizeDialog::height->value()};
    }

    void choose(QSize size)
    {
        Ui::SizeDialog::width->setValue(size.width());
        Ui::SizeDialog::height->setValue(size.height());
    }

    bool askWith(const QWidget *field)
    {
        for (QWidget *each : std::array<QWidget *, 4>{percent, anchor, background, gap})
            fields->setRowVisible(each, each == field);
        fields->setRowVisible(mode, field == background);
        return exec() == Accepted;
    }
};

} // namespace

std::optional<Sprite> askNewSprite(QWidget *parent, QSize suggestion, QRgb secondary)
{
    SizeDialog dialog(parent, Tr::tr("New Sprite"), suggestion);
    dialog.mode->addItems(colourModeNames());
    if (!dialog.askWith(dialog.background))
        return {};
    const std::array<QRgb, 4> backgrounds{0, 0xffffffff, 0xff000000, secondary};
    return edits::newSprite(dialog.chosen(), backgrounds.at(dialog.background->currentIndex()),
                            ColourMode(dialog.mode->currentIndex()));
}

std::optional<Rect> askCanvas(QWidget *parent, QSize current)
{
    SizeDialog dialog(parent, Tr::tr("Canvas Size"), current);
    if (!dialog.askWith(dialog.anchor))
        return {};
    const QSize cut = current - dialog.chosen();
    const int anchor = dialog.anchor->currentIndex();
    return boxOf(dialog.chosen())
        .translated({cut.width() * (anchor % 3) / 2, cut.height() * (anchor / 3) / 2});
}

std::optional<QSize> askScaledSize(QWidget *parent, QSize current)
{
    SizeDialog dialog(parent, Tr::tr("Scale Sprite"), current);
    QObject::connect(dialog.percent, &QSpinBox::valueChanged, &dialog,
                     [&](int percent) { dialog.choose(current * (percent / 100.0)); });
    dialog.percent->setFocus();
    dialog.percent->selectAll();
    return dialog.askWith(dialog.percent) ? std::optional(dialog.chosen()) : std::nullopt;
}

std::optional<QSize> askTileSize(QWidget *parent, QSize suggestion)
{
    SizeDialog dialog(parent, Tr::tr("Size of Each Tile"), suggestion);
    return dialog.askWith({}) ? std::optional(dialog.chosen()) : std::nullopt;
}

std::optional<QSize> askDrawingSize(QWidget *parent, const QString &name, QSize own)
{
    constexpr int Roomy = 1024;
    const QSize suggestion = limits::checkSize(own.width(), own.height())
                                 ? own
                                 : own.scaled(Roomy, Roomy, Qt::KeepAspectRatio);
    SizeDialog dialog(parent, Tr::tr("Size for “%1”").arg(name), suggestion);
    bool isFollowing = false;
    const auto follow = [&](QSpinBox *typed, QSpinBox *other, double ratio) {
        QObject::connect(typed, &QSpinBox::valueChanged, other,
                         [&isFollowing, other, ratio](int side) {
                             if (std::exchange(isFollowing, true))
                                 return;
                             other->setValue(qRound(std::min<double>(side * ratio, limits::Side)));
                             isFollowing = false;
                         });
    };
    const Ui::SizeDialog &form = dialog;
    follow(form.width, form.height, double(own.height()) / own.width());
    follow(form.height, form.width, double(own.width()) / own.height());
    return dialog.askWith({}) ? std::optional(dialog.chosen()) : std::nullopt;
}

std::optional<FrameGrid> askFrameGrid(QWidget *parent, QSize sheet)
{
    const int side = std::gcd(sheet.width(), sheet.height());
    SizeDialog dialog(parent, Tr::tr("Size of Each Frame"), {side, side});
    return dialog.askWith(dialog.gap)
               ? std::optional(FrameGrid{dialog.chosen(), dialog.gap->value()})
               : std::nullopt;
}

} // namespace octant
