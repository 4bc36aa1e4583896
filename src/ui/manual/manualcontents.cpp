#include "ui/manual/manualcontents.h"

#include "support/tr.h"
#include "ui/base/messages.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace octant {
namespace {

constexpr int ExcerptRole = Qt::AccessibleDescriptionRole;

// Roomy rows, with a result's excerpt in a fainter line under its title.
class ContentsDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const int lines = index.data(ExcerptRole).isValid() ? 2 : 1;
        return {0, lines * (option.fontMetrics.height() + Padding) + Padding};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        if (!index.data(ExcerptRole).isValid())
            return QStyledItemDelegate::paint(painter, option, index);
        option.widget->style()->drawControl(QStyle::CE_ItemViewItem, &option, painter,
                                            option.widget);
        const QRect room = option.rect.adjusted(Padding, Padding, -Padding, -Padding);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const auto drawLine = [&](int role, Qt::Alignment alignment, QPalette::ColorRole ink) {
            painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : ink));
            painter->drawText(room, int(alignment),
                              option.fontMetrics.elidedText(index.data(role).toString(),
                                                            Qt::ElideRight, room.width()));
        };
        drawLine(Qt::DisplayRole, Qt::AlignTop, QPalette::Text);
        drawLine(ExcerptRole, Qt::AlignBottom, QPalette::PlaceholderText);
    }

private:
    static constexpr int Padding = 4;
};

} // namespace

ManualContents::ManualContents(const Manual &manual, QWidget *parent)
    : QTreeWidget(parent), m_manual(manual)
{
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(14);
    setExpandsOnDoubleClick(false);
    setItemDelegate(new ContentsDelegate(this));
    viewport()->setBackgroundRole(QPalette::Window);
    connect(this, &QTreeWidget::itemClicked, this, &ManualContents::chooseCurrent);
    connect(this, &QTreeWidget::itemActivated, this, &ManualContents::chooseCurrent);
    search({});
}

void ManualContents::search(const QStringList &words)
{
    m_words = words;
    m_places.clear();
    clear();
    setRootIsDecorated(words.isEmpty());
    setAccessibleName(words.isEmpty() ? Tr::tr("Contents") : Tr::tr("Search results"));
    if (words.isEmpty())
        listContents();
    else
        listHits();
}

void ManualContents::showPlace(const ManualPlace &place)
{
    m_place = place;
    if (!m_words.isEmpty())
        return;
    for (const auto &[item, target] : m_places.asKeyValueRange())
        item->setExpanded(target.page == place.page);
    QTreeWidgetItem *section = m_places.key(place);
    setCurrentItem(section ? section : m_places.key({place.page}));
}

void ManualContents::chooseCurrent()
{
    if (m_places.contains(currentItem()))
        emit chosen(m_places.value(currentItem()), m_words);
}

void ManualContents::listContents()
{
    addPage(*invisibleRootItem(), Manual::FrontPage);
    QFont bold = font();
    bold.setBold(true);
    for (const Manual::Chapter &chapter : m_manual.chapters()) {
        auto *item = new QTreeWidgetItem(this, {chapter.title});
        item->setFont(0, bold);
        for (const QString &path : chapter.pages)
            addPage(*item, path);
        item->setExpanded(true);
    }
    showPlace(m_place);
}

void ManualContents::listHits()
{
    for (const Manual::Hit &hit : m_manual.search(m_words))
        addPlace(*invisibleRootItem(), hit.title, hit.place).setData(0, ExcerptRole, hit.excerpt);
    if (m_places.isEmpty())
        (new QTreeWidgetItem(this, {Tr::tr("Nothing was found.")}))->setDisabled(true);
    else
        setCurrentItem(topLevelItem(0));
}

void ManualContents::addPage(QTreeWidgetItem &parent, const QString &path)
{
    const Manual::Page page = m_manual.pages().value(path);
    QTreeWidgetItem &item = addPlace(parent, page.title, {path});
    for (const ManualSection &section : page.sections) {
        if (section.level == 2)
            addPlace(item, section.heading, {path, section.anchor});
    }
}

QTreeWidgetItem &ManualContents::addPlace(QTreeWidgetItem &parent, const QString &title,
                                          const ManualPlace &place)
{
    auto *item = new QTreeWidgetItem(&parent, {title});
    item->setToolTip(0, asPlainTip(title));
    m_places.insert(item, place);
    return *item;
}

} // namespace octant
