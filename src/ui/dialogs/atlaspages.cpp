#include "ui/dialogs/atlaspages.h"

#include "support/tr.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/base/workspace.h"
#include "ui_atlaspages.h"

#include <QDir>

namespace octant {
namespace {

// The items of the form's list, in their order. Its layouts and trims follow their enumerations.
enum class JsonItem { Array, ByName, None };

} // namespace

AtlasPages::AtlasPages(QWidget *parent)
    : QTabWidget(parent), m_form(std::make_unique<Ui::AtlasPages>())
{
    m_form->setupUi(this);
    for (const QComboBox *box : findChildren<QComboBox *>())
        connect(box, &QComboBox::currentIndexChanged, this, &AtlasPages::refresh);
    for (const QSpinBox *box : findChildren<QSpinBox *>())
        connect(box, &QSpinBox::valueChanged, this, &AtlasPages::refresh);
    for (const QLineEdit *field : {m_form->frameNames, m_form->tagNames})
        connect(field, &QLineEdit::textChanged, this, &AtlasPages::refresh);
    for (const QCheckBox *box :
         {m_form->powerOfTwo, m_form->skipEmpty, m_form->extrude, m_form->godot})
        connect(box, &QCheckBox::toggled, this, &AtlasPages::refresh);
    connect(m_form->others, &QListWidget::itemChanged, this, &AtlasPages::refresh);
    connect(m_form->mergeDuplicates, &QCheckBox::clicked, this, [this](bool isChecked) {
        m_wantsMerging = isChecked;
        refresh();
    });
    connect(m_form->phaser, &QPushButton::clicked, this, [this] {
        ExportChoice::Atlas suited = atlas();
        suited.options.suitPhaser();
        suited.writesJson = true;
        showData(suited);
    });
}

AtlasPages::~AtlasPages() = default;

void AtlasPages::setAtlas(const ExportChoice::Atlas &atlas, const ExportScene &scene)
{
    const SheetOptions &options = atlas.options;
    m_form->sheetLayout->setCurrentIndex(int(options.geometry.layout));
    m_form->columns->setValue(options.geometry.columns);
    m_form->rows->setValue(options.geometry.rows);
    m_form->sheetWidth->setValue(options.geometry.width);
    m_form->sheetHeight->setValue(options.geometry.height);
    m_form->powerOfTwo->setChecked(options.geometry.powerOfTwo);
    m_form->borderPadding->setValue(options.geometry.borderPadding);
    m_form->shapePadding->setValue(options.geometry.shapePadding);
    m_form->trim->setCurrentIndex(int(options.trim));
    m_form->innerPadding->setValue(options.innerPadding);
    m_form->extrude->setChecked(options.extrude);
    m_form->skipEmpty->setChecked(options.skipEmpty);
    m_wantsMerging = options.mergeDuplicates;
    showData(atlas);

    m_form->others->clear();
    m_offered.clear();
    // Those that were chosen come first, so that the sheet keeps its order.
    for (const OtherSprite &other : atlas.others) {
        if (const OpenSprite *open = scene.find(other))
            offer(open->which, true);
        else if (!other.path.isEmpty())
            offer(other, true);
    }
    for (const OpenSprite &open : scene.others) {
        if (!m_offered.contains(open.which))
            offer(open.which, false);
    }
    refresh();
}

ExportChoice::Atlas AtlasPages::atlas() const
{
    ExportChoice::Atlas atlas;
    SheetGeometry &geometry = atlas.options.geometry;
    geometry.layout = SheetLayout(m_form->sheetLayout->currentIndex());
    geometry.columns = geometry.layout == SheetLayout::Rows ? m_form->columns->value() : 0;
    geometry.rows = geometry.layout == SheetLayout::Columns ? m_form->rows->value() : 0;
    geometry.width = m_form->sheetWidth->value();
    geometry.height = m_form->sheetHeight->value();
    geometry.powerOfTwo = m_form->powerOfTwo->isChecked();
    geometry.borderPadding = m_form->borderPadding->value();
    geometry.shapePadding = m_form->shapePadding->value();

    atlas.options.trim = Trim(m_form->trim->currentIndex());
    atlas.options.innerPadding = m_form->innerPadding->value();
    atlas.options.extrude = m_form->extrude->isChecked();
    atlas.options.skipEmpty = m_form->skipEmpty->isChecked();
    atlas.options.mergeDuplicates = m_wantsMerging;

    const auto json = JsonItem(m_form->json->currentIndex());
    atlas.writesJson = json != JsonItem::None;
    atlas.writesGodot = m_form->godot->isChecked();
    atlas.options.data.framesByName = json == JsonItem::ByName;
    atlas.options.frameNames = m_form->frameNames->text();
    atlas.options.tagNames = m_form->tagNames->text();

    for (int row = 0; row < m_form->others->count(); ++row) {
        if (m_form->others->item(row)->checkState() == Qt::Checked)
            atlas.others.append(m_offered.at(row));
    }
    return atlas;
}

void AtlasPages::showData(const ExportChoice::Atlas &atlas)
{
    const JsonItem shape = atlas.options.data.framesByName ? JsonItem::ByName : JsonItem::Array;
    m_form->json->setCurrentIndex(int(atlas.writesJson ? shape : JsonItem::None));
    m_form->frameNames->setText(atlas.options.frameNames);
    m_form->tagNames->setText(atlas.options.tagNames);
    m_form->godot->setChecked(atlas.writesGodot);
}

void AtlasPages::offer(const OtherSprite &other, bool isChosen)
{
    m_offered.append(other);
    auto *item = new QListWidgetItem(displayName(other.path));
    item->setCheckState(isChosen ? Qt::Checked : Qt::Unchecked);
    if (!other.path.isEmpty())
        item->setToolTip(asPlainTip(QDir::toNativeSeparators(other.path)));
    m_form->others->addItem(item);
}

void AtlasPages::refresh()
{
    const ExportChoice::Atlas chosen = atlas();
    const SheetGeometry &geometry = chosen.options.geometry;
    const auto disableIf = [](QWidget *control, bool condition, const QString &reason) {
        setObstacle(control, condition ? reason : QString());
    };
    m_form->layoutFields->setRowVisible(m_form->columns, geometry.layout == SheetLayout::Rows);
    m_form->layoutFields->setRowVisible(m_form->rows, geometry.layout == SheetLayout::Columns);
    disableIf(m_form->powerOfTwo, geometry.width > 0 && geometry.height > 0,
              Tr::tr("Both the width and the height are fixed."));

    const bool isPacked = geometry.layout == SheetLayout::Packed;
    m_form->mergeDuplicates->setChecked(isPacked || m_wantsMerging);
    disableIf(m_form->mergeDuplicates, isPacked,
              Tr::tr("A packed sheet always merges duplicates."));

    disableIf(m_form->frameNames, !chosen.writesJson, Tr::tr("Only the JSON names frames."));
    disableIf(m_form->tagNames, !chosen.writesJson && !chosen.writesGodot,
              Tr::tr("Only the JSON and Godot’s resource name tags."));
    disableIf(m_form->others, m_offered.isEmpty(), Tr::tr("No other sprite is open."));
    emit changed();
}

} // namespace octant
