#include "ui/dialogs/exportdialog.h"

#include "support/tr.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/base/taborder.h"
#include "ui/dialogs/exportoutlook.h"
#include "ui_exportdialog.h"

#include <QPushButton>
#include <QScreen>
#include <QTimer>

namespace octant {
namespace {

using Arrangement = ExportChoice::Arrangement;

// The lines along which \a sprite has more than one part.
Split possibleSplit(const Sprite &sprite)
{
    const auto drawn = std::ranges::count_if(sprite.layers, [](const Layer &layer) {
        return !layer.isGroup() && layer.kind != LayerKind::Reference;
    });
    return {
        .layers = drawn > 1, .tags = !sprite.tags.isEmpty(), .slices = !sprite.slices.isEmpty()};
}

class ExportDialog : public QDialog
{
public:
    ExportDialog(QWidget *parent, ExportScene scene, const ToolSettings &colours,
                 const ExportChoice &initial)
        : QDialog(parent), m_scene(std::move(scene)),
          m_backgrounds{std::nullopt, 0xffffffff, 0xff000000, colours.primary, colours.secondary},
          m_outlookMaker(m_scene, [this](const auto &outlook) { showOutlook(outlook); })
    {
        m_form.setupUi(this);
        fillLists(initial);
        showChoice(initial);
        setTabOrderByLayout({this});

        m_patience.setSingleShot(true);
        m_patience.setInterval(PatienceMs);
        connect(&m_patience, &QTimer::timeout, this,
                [this] { m_form.summary->setText(Tr::tr("Preparing the preview…")); });
        connect(m_form.arrangement, &QComboBox::activated, this, [this](int arrangement) {
            // Sheets and sequences are still pictures, and are seldom wanted as GIFs.
            if (Arrangement(arrangement) != Arrangement::OneFile && format().writeAnimation)
                m_form.format->setCurrentIndex(m_form.format->findData("png"));
        });
        for (const QComboBox *box : findChildren<QComboBox *>(Qt::FindDirectChildrenOnly))
            connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
        for (const QCheckBox *box : findChildren<QCheckBox *>(Qt::FindDirectChildrenOnly))
            connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
        connect(m_form.scale, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
        connect(m_form.atlas, &AtlasPages::changed, this, &ExportDialog::refresh);
        refresh();
    }

    ExportChoice choice() const
    {
        const auto isOn = [](const QCheckBox *box) { return box->isEnabled() && box->isChecked(); };
        ExportChoice choice;
        choice.extension = m_form.format->currentData().toString();
        choice.arrangement = Arrangement(m_form.arrangement->currentIndex());
        choice.currentFrameOnly = m_form.frames->currentIndex() == CurrentFrameItem;
        if (const QVariant tag = m_form.frames->currentData(); tag.isValid())
            choice.tag = tag.toString();
        if (const QVariant layer = m_form.layer->currentData(); layer.isValid())
            choice.layer = LayerChoice::of(sprite(), layer.toInt());
        choice.split.layers = isOn(m_form.splitLayers);
        choice.split.tags = isOn(m_form.splitTags);
        choice.split.slices = isOn(m_form.splitSlices);
        choice.scale = m_form.scale->value();
        choice.background = m_backgrounds.at(m_form.background->currentIndex());
        choice.selectionOnly = isOn(m_form.selectionOnly);
        choice.paths = canHavePaths() && m_form.paths->isChecked();
        choice.atlas = m_form.atlas->atlas();
        return choice;
    }

private:
    static constexpr int CurrentFrameItem = 1;
    static constexpr int PatienceMs = 300;

    const Sprite &sprite() const { return m_scene.state.sprite; }
    const Format &format() const { return allFormats().at(m_form.format->currentIndex() + 1); }

    bool canHavePaths() const
    {
        return format().extensions.contains("svg")
               && std::ranges::count(sprite().layers, LayerKind::Shapes, &Layer::kind) > 0;
    }

    void fillLists(const ExportChoice &initial)
    {
        for (const Format &format : allFormats().mid(1))
            m_form.format->addItem(format.name, format.extensions.front());
        m_form.frames->addItems({Tr::tr("All frames"), Tr::tr("The current frame")});
        for (const Tag &tag : sprite().tags)
            m_form.frames->addItem(Tr::tr("Tag “%1”").arg(tag.name), tag.name);
        m_form.layer->addItem(Tr::tr("All that are visible"));
        for (int layer = 0; layer < sprite().layerCount(); ++layer)
            m_form.layer->insertItem(1, sprite().layers[layer].name, layer);
        if (!m_backgrounds.contains(initial.background)) {
            m_backgrounds.append(initial.background);
            m_form.background->addItem(Tr::tr("As last time"));
        }
        if (m_scene.state.selection.clippedTo(sprite().bounds()).isEmpty())
            setObstacle(m_form.selectionOnly, Tr::tr("Nothing is selected."));
    }

    void showChoice(const ExportChoice &choice)
    {
        const auto select = [](QComboBox *box, const QVariant &value) {
            box->setCurrentIndex(std::max(box->findData(value), 0));
        };
        select(m_form.format, choice.extension);
        m_form.arrangement->setCurrentIndex(int(choice.arrangement));
        if (choice.tag)
            select(m_form.frames, *choice.tag);
        else if (choice.currentFrameOnly)
            m_form.frames->setCurrentIndex(CurrentFrameItem);
        if (choice.layer)
            select(m_form.layer, choice.layer->indexIn(sprite()).value_or(-1));
        m_form.splitLayers->setChecked(choice.split.layers);
        m_form.splitTags->setChecked(choice.split.tags);
        m_form.splitSlices->setChecked(choice.split.slices);
        m_form.scale->setValue(choice.scale);
        m_form.paths->setChecked(choice.paths);
        m_form.background->setCurrentIndex(int(m_backgrounds.indexOf(choice.background)));
        m_form.selectionOnly->setChecked(choice.selectionOnly && m_form.selectionOnly->isEnabled());
        m_form.atlas->setAtlas(choice.atlas, m_scene);
    }

    void offerArrangements()
    {
        m_form.fields->setRowVisible(m_form.paths, canHavePaths());
        const bool isLayered = format().writeSprite || choice().paths;
        setObstacle(m_form.arrangement,
                    isLayered ? Tr::tr("A sheet or a sequence needs a flat format, such as PNG.")
                              : QString());
        if (isLayered)
            m_form.arrangement->setCurrentIndex(int(Arrangement::OneFile));
    }

    void offerSplits(bool isSheet)
    {
        // The other sprites of a sheet may have what this one lacks.
        const bool hasOthers = isSheet && !m_form.atlas->atlas().others.isEmpty();
        const Split possible = possibleSplit(sprite());
        const auto offer = [&](QCheckBox *box, bool isPossible, const QString &reason) {
            setObstacle(box, isPossible || hasOthers ? QString() : reason);
        };
        offer(m_form.splitLayers, possible.layers, Tr::tr("The sprite has only one layer."));
        offer(m_form.splitTags, possible.tags, Tr::tr("The sprite has no tags."));
        offer(m_form.splitSlices, possible.slices, Tr::tr("The sprite has no slices."));
        m_form.fields->setRowVisible(m_form.splits, isSheet || possible != Split());
    }

    // The dialog grows and shrinks about its middle, and stays on the screen.
    void showAtlasPages(bool isSheet)
    {
        if (m_form.atlas->isHidden() != isSheet)
            return;
        const QRect before = geometry();
        m_form.atlas->setVisible(isSheet);
        m_form.preview->setMinimumSize(isSheet ? QSize(380, 320) : QSize(260, 260));
        if (!isVisible())
            return;
        layout()->activate();
        QRect place({}, sizeHint());
        place.moveCenter(before.center());
        const QRect room = screen()->availableGeometry();
        place.moveRight(std::min(place.right(), room.right()));
        place.moveLeft(std::max(place.left(), room.left()));
        place.moveTop(before.top());
        setGeometry(place);
    }

    void refresh()
    {
        offerArrangements();
        const bool isSheet = Arrangement(m_form.arrangement->currentIndex()) == Arrangement::Sheet;
        offerSplits(isSheet);
        showAtlasPages(isSheet);
        const ExportChoice chosen = choice();
        if (isSheet || chosen.split != Split()) {
            // Nobody has to wait for the preview: the export checks the same things.
            setObstacle(m_form.buttons->button(QDialogButtonBox::Ok), {});
            m_patience.start();
            m_outlookMaker.request(chosen);
        } else {
            m_outlookMaker.cancel();
            Progress unwatched;
            showOutlook(ExportOutlook::make(chosen, m_scene, unwatched));
        }
    }

    void showOutlook(const Result<ExportOutlook> &outlook)
    {
        m_patience.stop();
        const QString problem = outlook.error().message;
        setObstacle(m_form.buttons->button(QDialogButtonBox::Ok), problem);
        m_form.summary->setText(outlook ? outlook->summary.join('\n') : "⚠ " + problem);
        m_form.preview->setAccessibleDescription(m_form.summary->text());
        if (outlook)
            m_form.preview->setPicture(outlook->picture, outlook->boxes);
        else
            m_form.preview->setPicture({});
    }

    Ui::ExportDialog m_form{};
    ExportScene m_scene;
    QList<std::optional<QRgb>> m_backgrounds;
    QTimer m_patience;
    OutlookMaker m_outlookMaker;
};

} // namespace

std::optional<ExportChoice> askExportChoice(QWidget *parent, const ExportScene &scene,
                                            const ToolSettings &colours,
                                            const ExportChoice &initial)
{
    ExportDialog dialog(parent, scene, colours, initial);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.choice()) : std::nullopt;
}

} // namespace octant
