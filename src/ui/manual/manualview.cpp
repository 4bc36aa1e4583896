#include "ui/manual/manualview.h"

#include "support/tr.h"
#include "ui/base/messages.h"
#include "ui/manual/manualstyle.h"

#include <QAbstractTextDocumentLayout>
#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QPointer>
#include <QScrollBar>
#include <QTextList>
#include <QTextTable>

namespace octant {

ManualView::ManualView(const Manual &manual, QWidget *parent)
    : QTextBrowser(parent), m_manual(manual), m_visits{{{Manual::FrontPage}}}
{
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    // A bar that came and went would change the pictures' size, and so whether it is needed.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow, Qt::QueuedConnection);

    QFont reading = font();
    reading.setPointSizeF(QFontInfo(reading).pointSizeF() + 1);
    setFont(reading);
    loadPage();
}

void ManualView::visit(const ManualPlace &place, const QStringList &words)
{
    m_visits[m_current].scroll = verticalScrollBar()->value();
    if (place != this->place()) {
        m_visits.resize(++m_current);
        m_visits.append({place});
    }
    m_visits[m_current].words = words;
    loadPage();
    scrollToAnchor();
    showNextMark();
    announce();
}

void ManualView::showNextMark()
{
    const QList<ExtraSelection> marks = extraSelections();
    if (marks.isEmpty())
        return;
    const auto next = std::ranges::find_if(marks, [this](const ExtraSelection &mark) {
        return mark.cursor.position() > textCursor().position();
    });
    setTextCursor(next == marks.end() ? marks.front().cursor : next->cursor);
}

void ManualView::clearMarks()
{
    for (Visit &each : m_visits)
        each.words.clear();
    markWords();
}

void ManualView::reload()
{
    const int top = cursorForPosition({0, 0}).position();
    loadPage();
    scrollToTop(top);
}

void ManualView::changeEvent(QEvent *event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        reload();
}

void ManualView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::BackButton)
        backward();
    else if (event->button() == Qt::ForwardButton)
        forward();
    else
        QTextBrowser::mousePressEvent(event);
}

void ManualView::paintEvent(QPaintEvent *event)
{
    QPainter painter(viewport());
    painter.translate(-horizontalScrollBar()->value(), -verticalScrollBar()->value());
    paintCodePanels(painter, *document(), palette());
    painter.end();
    QTextBrowser::paintEvent(event);
}

void ManualView::resizeEvent(QResizeEvent *event)
{
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitToWidth();
}

void ManualView::follow(const QUrl &link)
{
    if (link.isRelative()) {
        if (const Result<ManualPlace> target = m_manual.follow(place().page, link))
            visit(*target);
        else
            emit failed(target.error());
    } else if (!QDesktopServices::openUrl(link)) {
        QGuiApplication::clipboard()->setText(link.toString());
        emit failed({Tr::tr("No browser could open %1, so the address has been copied.")
                         .arg(link.toDisplayString())});
    }
}

void ManualView::returnTo(qsizetype index)
{
    if (index < 0 || index >= m_visits.size())
        return;
    m_visits[m_current].scroll = verticalScrollBar()->value();
    m_current = index;
    loadPage();
    verticalScrollBar()->setValue(m_visits[m_current].scroll);
    announce();
}

void ManualView::announce()
{
    emit backwardAvailable(m_current > 0);
    emit forwardAvailable(m_current + 1 < m_visits.size());
    emit placeChanged(place());
}

void ManualView::loadPage()
{
    auto read = readManualPage(m_manual.folder(), place().page);
    QTextDocument *page = read ? read->release() : new QTextDocument(read.error().message);
    page->setParent(this);
    styleManualPage(*page, font(), palette());
    loadPictures(*page);

    // setDocument() deletes only the one that it made itself.
    const QPointer<QTextDocument> previous = document();
    setExtraSelections({});
    setDocument(page);
    delete previous;
    fitToWidth();
    markWords();
}

void ManualView::loadPictures(QTextDocument &page)
{
    m_pictures.clear();
    // An error's text takes the place of its picture, and moves all that comes after it.
    qsizetype growth = 0;
    for (TextRun run : runsOf(page)) {
        if (!run.format.isImageFormat())
            continue;
        run.position += int(growth);
        const Result<QImage> image =
            readManualPicture(m_manual.folder(), place().page, run.format.toImageFormat().name());
        if (image) {
            m_pictures.append({run, *image});
        } else {
            run.selectedIn(page).insertText(image.error().message, QTextCharFormat());
            growth += image.error().message.size() - run.length;
        }
    }
}

void ManualView::fitToWidth()
{
    constexpr int LeastMargin = 24;
    constexpr int LettersInALine = 110;
    const int column = std::clamp(viewport()->width() - 2 * LeastMargin, 1,
                                  LettersInALine * fontMetrics().averageCharWidth());
    QTextDocument &page = *document();
    QTextCursor changes(&page);
    changes.beginEditBlock();
    QTextFrameFormat margins = page.rootFrame()->frameFormat();
    margins.setMargin(LeastMargin);
    margins.setLeftMargin(std::floor((viewport()->width() - column) / 2.0));
    margins.setRightMargin(margins.leftMargin());
    page.rootFrame()->setFrameFormat(margins);

    for (const auto &[run, image] : m_pictures) {
        const QTextCursor cursor = run.selectedIn(page);
        const QTextTable *table = cursor.currentTable();
        const double indent = (cursor.currentList() ? cursor.currentList()->format().indent() : 0)
                              * page.indentWidth();
        const double room = table ? column / (table->columns() + 0.5) : column - indent;
        const double width = std::clamp(std::floor(room), 1.0, double(image.width()));
        // Qt would shrink it by dropping pixels, which ruins the text in a screenshot.
        const int devicePixels = qRound(width * devicePixelRatio());
        const bool isWholeMultiple = devicePixels % image.width() == 0;
        const QUrl name("picture:" + QString::number(run.position));
        page.addResource(QTextDocument::ImageResource, name,
                         image.scaledToWidth(devicePixels, isWholeMultiple
                                                               ? Qt::FastTransformation
                                                               : Qt::SmoothTransformation));
        QTextImageFormat format = run.format.toImageFormat();
        format.setName(name.toString());
        format.setWidth(width);
        format.setHeight(std::round(width * image.height() / image.width()));
        format.setToolTip(asPlainTip(format.stringProperty(QTextFormat::ImageAltText)));
        run.selectedIn(page).setCharFormat(format);
    }
    changes.endEditBlock();
    // Asking for the size lays out the whole page, so that any part of it can be scrolled to.
    page.documentLayout()->documentSize();
}

// The first section stands for a place with no anchor.
ManualSection ManualView::currentSection() const
{
    const QList<ManualSection> sections = sectionsOf(*document());
    const auto section = std::ranges::find(sections, place().anchor, &ManualSection::anchor);
    return section == sections.end() ? sections.value(0) : *section;
}

void ManualView::markWords()
{
    QTextCharFormat marked;
    marked.setBackground(QColor(0xffe391));
    marked.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    for (const QString &word : currentSection().termsToMark(m_visits[m_current].words)) {
        for (QTextCursor found = document()->find(word); !found.isNull();
             found = document()->find(word, found))
            marks.append({found, marked});
    }
    std::ranges::sort(marks, {}, [](const ExtraSelection &mark) { return mark.cursor.position(); });
    setExtraSelections(marks);
}

void ManualView::scrollToAnchor()
{
    scrollToTop(place().anchor.isEmpty() ? 0 : currentSection().position);
}

void ManualView::scrollToTop(int position)
{
    constexpr int Headroom = 12;
    const QTextBlock block = document()->findBlock(position);
    if (!block.isValid())
        return;
    setTextCursor(QTextCursor(block));
    const double top = document()->documentLayout()->blockBoundingRect(block).top();
    verticalScrollBar()->setValue(position == 0 ? 0 : qRound(top) - Headroom);
}

} // namespace octant
