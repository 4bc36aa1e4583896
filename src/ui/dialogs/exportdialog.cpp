#include "ui/dialogs/exportdialog.h"

#include "document/compositor.h"
#include "formats/exporter.h"
#include "support/tr.h"
#include "ui/base/swatch.h"
#include "ui_exportdialog.h"

#include <QFileInfo>
#include <QPainter>
#include <QPushButton>

namespace octant {
namespace {

using Arrangement = ExportChoice::Arrangement;

Result<std::optional<int>> indexOfTag(const Sprite &sprite, const std::optional<QString> &name)
{
    if (!name)
        return std::optional<int>();
    const auto found = std::ranges::find(sprite.tags, *name, &Tag::name);
    if (found == sprite.tags.end())
        return Error{Tr::tr("The sprite no longer has “%1”.").arg(*name)};
    return std::optional(int(found - sprite.tags.begin()));
}

Result<std::optional<int>> indexOfLayer(const Sprite &sprite, std::optional<int> identity)
{
    if (!identity)
        return std::optional<int>();
    for (int index = 0; index < sprite.layerCount(); ++index) {
        if (sprite.layers[index].identity.number() == identity)
            return std::optional(index);
    }
    return Error{Tr::tr("The layer that was exported has been deleted.")};
}

template<typename Value>
std::optional<Value> dataIn(const QComboBox &box)
{
    if (!box.currentData().isValid())
        return {};
    return box.currentData().value<Value>();
}

// Shows the first frames where they will be. Made at the size of the preview, not of the export.
QPixmap previewOf(const ExportPlan &plan, QSize room)
{
    const QSize whole = plan.sprite.size;
    const double fits =
        std::min(double(room.width()) / whole.width(), double(room.height()) / whole.height());
    const double perPixel = fits;
    const double zoom = perPixel >= 1 ? fits * std::floor(perPixel) / perPixel : fits;

    QPixmap pixmap((whole * zoom).expandedTo({1, 1}));
    QPainter painter(&pixmap);
    painter.fillRect(pixmap.rect(), checkerBrush());
    painter.fillRect(pixmap.rect(), QColor::fromRgba(plan.background.value_or(0)));
    painter.scale(zoom, zoom);
    const qint64 affordable = std::max<qint64>(
        (4 << 20) / (qint64(plan.sprite.size.width()) * plan.sprite.size.height()), 1);
    for (int frame = 0; frame < std::min<qint64>(1, affordable); ++frame)
        painter.drawImage(QRect({}, whole), flatten(plan.sprite, frame));
    painter.end();
    return pixmap;
}

class ExportDialog : public QDialog
{
public:
    ExportDialog(QWidget *parent, const State &state, const ToolSettings &colours,
                 const ExportChoice &initial)
        : QDialog(parent), m_state(state),
          m_backgrounds{std::nullopt, 0xffffffff, 0xff000000, colours.primary, colours.secondary}
    {
        m_form.setupUi(this);
        for (const Format &format : allFormats().mid(1))
            m_form.format->addItem(format.name, format.extensions.front());
        m_form.frames->addItems({Tr::tr("All frames"), Tr::tr("The current frame")});
        for (const Tag &tag : state.sprite.tags)
            m_form.frames->addItem(Tr::tr("Tag “%1”").arg(tag.name), tag.name);
        m_form.layer->addItem(Tr::tr("All that are visible"));
        for (const Layer &layer : state.sprite.layers)
            m_form.layer->insertItem(1, layer.name, layer.identity.number());
        m_form.selectionOnly->setEnabled(!state.selection.isEmpty());
        show(initial);

        connect(m_form.arrangement, &QComboBox::activated, this, [this](int arrangement) {
            // Sheets and sequences are still pictures, and are seldom wanted as GIFs.
            if (Arrangement(arrangement) != Arrangement::OneFile && format().writeAnimation)
                m_form.format->setCurrentIndex(m_form.format->findData("png"));
        });
        for (const QComboBox *box : findChildren<QComboBox *>())
            connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
        for (const QSpinBox *box : findChildren<QSpinBox *>())
            connect(box, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
        connect(m_form.selectionOnly, &QCheckBox::toggled, this, &ExportDialog::refresh);
        connect(m_form.paths, &QCheckBox::toggled, this, &ExportDialog::refresh);
        refresh();
    }

    ExportChoice choice() const
    {
        return {m_form.format->currentData().toString(),
                Arrangement(m_form.arrangement->currentIndex()),
                m_form.columns->value(),
                m_form.padding->value(),
                ExportChoice::Data(m_form.data->currentIndex()),
                m_form.frames->currentIndex() == 1,
                dataIn<QString>(*m_form.frames),
                dataIn<int>(*m_form.layer),
                m_form.scale->value(),
                m_backgrounds.at(m_form.background->currentIndex()),
                m_form.selectionOnly->isChecked(),
                canHavePaths() && m_form.paths->isChecked()};
    }

private:
    const Format &format() const { return allFormats().at(m_form.format->currentIndex() + 1); }

    bool canHavePaths() const
    {
        return format().extensions.contains("svg")
               && std::ranges::count(m_state.sprite.layers, LayerKind::Shapes, &Layer::kind) > 0;
    }

    void show(const ExportChoice &choice)
    {
        m_form.format->setCurrentIndex(std::max(m_form.format->findData(choice.extension), 0));
        m_form.arrangement->setCurrentIndex(int(choice.arrangement));
        m_form.columns->setValue(choice.columns);
        m_form.padding->setValue(choice.padding);
        m_form.data->setCurrentIndex(int(choice.data));
        m_form.frames->setCurrentIndex(choice.tag
                                           ? std::max(m_form.frames->findData(*choice.tag), 0)
                                           : int(choice.currentFrameOnly));
        m_form.layer->setCurrentIndex(
            choice.layer ? std::max(m_form.layer->findData(*choice.layer), 0) : 0);
        m_form.scale->setValue(choice.scale);
        m_form.paths->setChecked(choice.paths);
        m_form.background->setCurrentIndex(
            int(std::max<qsizetype>(m_backgrounds.indexOf(choice.background), 0)));
        m_form.selectionOnly->setChecked(choice.selectionOnly && m_form.selectionOnly->isEnabled());
    }

    void refresh()
    {
        const bool isLayered = format().writeSprite || choice().paths;
        m_form.fields->setRowVisible(m_form.paths, canHavePaths());
        m_form.arrangement->setEnabled(!isLayered);
        if (isLayered)
            m_form.arrangement->setCurrentIndex(int(Arrangement::OneFile));
        const ExportChoice chosen = choice();
        m_form.fields->setRowVisible(m_form.columns, chosen.arrangement == Arrangement::Grid);
        m_form.fields->setRowVisible(m_form.padding, chosen.arrangement >= Arrangement::Row);
        m_form.fields->setRowVisible(m_form.data, chosen.arrangement >= Arrangement::Row);

        const Result<ExportOptions> options = chosen.optionsFor(m_state, {});
        const Format &format = **formatForExport('.' + chosen.extension, m_state.sprite,
                                                 options ? *options : ExportOptions());
        const Result<ExportPlan> plan =
            options ? ExportPlan::make(m_state.sprite, format, *options) : options.error();
        m_form.buttons->button(QDialogButtonBox::Ok)->setEnabled(bool(plan));
        if (!plan) {
            m_form.preview->clear();
            return m_form.summary->setText("⚠ " + plan.error().message);
        }
        const QSize size = plan->animation.size;
        const int frames =
            (format.writePicture || chosen.paths) && chosen.arrangement == Arrangement::OneFile
                ? 1
                : int(plan->animation.durations.size());
        const QString facts = Tr::tr("%1×%2 pixels, %n frame(s).", nullptr, frames)
                                  .arg(size.width())
                                  .arg(size.height());
        m_form.summary->setText((QStringList{facts} + plan->losses).join('\n'));
        QPixmap preview =
            previewOf(*plan, (m_form.preview->minimumSize() - QSize(4, 4)) * devicePixelRatio());
        preview.setDevicePixelRatio(devicePixelRatio());
        m_form.preview->setPixmap(preview);
    }

    Ui::ExportDialog m_form{};
    State m_state;
    QList<std::optional<QRgb>> m_backgrounds;
};

} // namespace

Result<ExportOptions> ExportChoice::optionsFor(const State &state, const QString &path) const
{
    const auto tagIndex = indexOfTag(state.sprite, tag);
    const auto layerIndex = indexOfLayer(state.sprite, layer);
    if (!tagIndex || !layerIndex)
        return tagIndex ? layerIndex.error() : tagIndex.error();

    ExportOptions options{scale,
                          currentFrameOnly ? std::optional(state.frame) : std::nullopt,
                          *tagIndex,
                          *layerIndex,
                          selectionOnly ? state.selection.clippedTo(state.sprite.bounds())
                                        : Region(),
                          background,
                          {},
                          arrangement == Arrangement::Sequence,
                          {}};
    options.paths = paths;
    if (arrangement >= Arrangement::Row) {
        const QFileInfo file(path);
        options.sheet.emplace();
        options.sheet->geometry.columns = arrangement == Arrangement::Row      ? 0
                                          : arrangement == Arrangement::Column ? 1
                                                                               : columns;
        options.sheet->geometry.shapePadding = padding;
        options.sheet->data = {
            data == Data::None ? QString() : file.path() + '/' + file.completeBaseName() + ".json",
            data == Data::ByName};
    }
    return options;
}

std::optional<ExportChoice> askExportChoice(QWidget *parent, const State &state,
                                            const ToolSettings &colours,
                                            const ExportChoice &initial)
{
    ExportDialog dialog(parent, state, colours, initial);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.choice()) : std::nullopt;
}

} // namespace octant
