#include "ui/dialogs/colourmodedialog.h"

#include "document/compositor.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/base/swatch.h"
#include "ui_colourmodedialog.h"

#include <QPainter>
#include <QPushButton>

namespace octant {

namespace {

// The middle of the current frame, as much as fits the preview, as a sprite that is quick to
// convert.
State sampleOf(const State &state, QSize room)
{
    const QSize size = state.sprite.size.boundedTo(room);
    QRect box({}, size);
    box.moveCenter(toQt(state.sprite.bounds()).center());
    State sample{Sprite::fromImage(flatten(state.sprite, state.frame).copy(box))};
    sample.sprite.palette = state.sprite.palette;
    return sample;
}

QPixmap enlargedToFit(const QImage &picture, QSize room)
{
    const int zoom =
        std::max(std::min(room.width() / picture.width(), room.height() / picture.height()), 1);
    QPixmap pixmap(picture.size() * zoom);
    QPainter painter(&pixmap);
    painter.fillRect(pixmap.rect(), checkerBrush());
    painter.drawImage(pixmap.rect(), picture);
    painter.end();
    return pixmap;
}

} // namespace

QStringList colourModeNames()
{
    return {"RGBA", Tr::tr("Grey"), Tr::tr("Indexed")};
}

std::optional<edits::ModeChoice> askColourMode(QWidget *parent, const State &state)
{
    QDialog dialog(parent);
    Ui::ColourModeDialog form;
    form.setupUi(&dialog);
    form.mode->addItems(colourModeNames());
    form.mode->setCurrentIndex(int(state.sprite.mode));
    form.preview->setAlignment(Qt::AlignCenter);

    const auto chosen = [&] {
        return edits::ModeChoice{ColourMode(form.mode->currentIndex()),
                                 form.source->currentIndex() == 0,
                                 Dithering(form.dithering->currentIndex())};
    };
    const QSize room = form.preview->minimumSize();
    const auto refresh = [&, sample = sampleOf(state, room)] {
        const bool converts = chosen().mode != state.sprite.mode;
        const bool indexes = converts && chosen().mode == ColourMode::Indexed;
        const QString onlyIndexing = Tr::tr("This applies only when converting to indexed colour.");
        enableIf(form.source, indexes, onlyIndexing);
        enableIf(form.dithering, indexes, onlyIndexing);

        State converted = sample;
        const Status status = converts ? edits::setColourMode(converted, chosen()) : Done{};
        setObstacle(form.buttons->button(QDialogButtonBox::Ok), status.error().message);
        if (status)
            form.preview->setPixmap(enlargedToFit(flatten(converted.sprite, 0), room));
        else
            form.preview->setText(status.error().message);
    };
    for (const QComboBox *box : {form.mode, form.source, form.dithering})
        QObject::connect(box, &QComboBox::currentIndexChanged, &dialog, refresh);
    refresh();

    if (dialog.exec() != QDialog::Accepted)
        return {};
    return chosen();
}

} // namespace octant
