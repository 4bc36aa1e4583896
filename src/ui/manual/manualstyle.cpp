#include "ui/manual/manualstyle.h"

#include "ui/base/theme.h"
#include "ui/manual/manualpage.h"

#include <QAbstractTextDocumentLayout>
#include <QFontDatabase>
#include <QPainter>
#include <QTextTable>

namespace octant {
namespace {

constexpr int ParagraphGap = 10;
constexpr int CodePadding = 10;

bool isCodeBlock(const QTextBlock &block)
{
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

QColor linkColour(const QPalette &palette)
{
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    return isDark(palette) ? accent.lighter(165) : accent;
}

void spaceBlock(const QTextBlock &block)
{
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    format.setLineHeight(3, QTextBlockFormat::LineDistanceHeight);
    format.setTopMargin(0);
    format.setBottomMargin(ParagraphGap);
    if (isCodeBlock(block)) {
        // Each line is a block of its own.
        format.setNonBreakableLines(false);
        format.setLeftMargin(CodePadding);
        format.setRightMargin(CodePadding);
        format.setTopMargin(isCodeBlock(block.previous()) ? 0 : ParagraphGap + CodePadding);
        format.setBottomMargin(isCodeBlock(block.next()) ? 0 : ParagraphGap + CodePadding);
    } else if (format.headingLevel() > 0) {
        format.setTopMargin(block.previous().isValid() ? 2 * ParagraphGap : 0);
    } else if (cursor.currentTable() || block.text().isEmpty()) {
        format.setBottomMargin(0);
    } else if (block.textList() && block.next().textList()) {
        format.setBottomMargin(ParagraphGap / 2.0);
    }
    cursor.setBlockFormat(format);
}

void styleRun(QTextDocument &page, const TextRun &run, const QPalette &palette)
{
    constexpr std::array HeadingScales{1.0, 1.8, 1.35, 1.1};
    constexpr double CodeScale = 0.92;
    const QTextBlock block = page.findBlock(run.position);
    const auto level = std::size_t(block.blockFormat().headingLevel());
    double scale = level < HeadingScales.size() ? HeadingScales.at(level) : 1;

    QTextCharFormat format = run.format;
    if (isCodeBlock(block) || format.fontFixedPitch()
        || format.hasProperty(QTextFormat::FontFamilies)) {
        scale *= CodeScale;
        format.setFontFamilies(QFontDatabase::systemFont(QFontDatabase::FixedFont).families());
        if (!isCodeBlock(block))
            format.setBackground(palette.alternateBase());
    }
    format.clearProperty(QTextFormat::FontSizeAdjustment);
    format.clearProperty(QTextFormat::FontPixelSize);
    format.setFontPointSize(QFontInfo(page.defaultFont()).pointSizeF() * scale);
    if (!format.anchorHref().isEmpty()) {
        format.setForeground(linkColour(palette));
        format.setFontUnderline(true);
    }
    run.selectedIn(page).setCharFormat(format);
}

void styleTable(QTextTable &table, const QPalette &palette)
{
    QTextTableFormat format = table.format();
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(6);
    format.setTopMargin(ParagraphGap / 2.0);
    format.setBottomMargin(1.5 * ParagraphGap);
    table.setFormat(format);

    QColor ruleColour = palette.text().color();
    ruleColour.setAlphaF(0.16F);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat cellFormat = cell.format().toTableCellFormat();
            cellFormat.setBottomBorder(1);
            cellFormat.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            cellFormat.setBottomBorderBrush(ruleColour);
            if (row == 0)
                cellFormat.setBackground(palette.alternateBase());
            cell.setFormat(cellFormat);
        }
    }
}

} // namespace

void styleManualPage(QTextDocument &page, const QFont &font, const QPalette &palette)
{
    page.setDefaultFont(font);
    page.setIndentWidth(28);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next())
        spaceBlock(block);
    for (const TextRun &run : runsOf(page))
        styleRun(page, run, palette);
    for (QTextFrame *frame : page.rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame))
            styleTable(*table, palette);
    }
}

void paintCodePanels(QPainter &painter, const QTextDocument &page, const QPalette &palette)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette.alternateBase());
    const QTextFrameFormat margins = page.rootFrame()->frameFormat();
    QRectF panel;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (!isCodeBlock(block))
            continue;
        const QRectF line = page.documentLayout()->blockBoundingRect(block);
        if (!isCodeBlock(block.previous()))
            panel.setTop(line.top() - CodePadding);
        if (!isCodeBlock(block.next())) {
            panel.setBottom(line.bottom() + CodePadding);
            panel.setLeft(margins.leftMargin());
            panel.setRight(page.textWidth() - margins.rightMargin());
            painter.drawRoundedRect(panel, 5, 5);
        }
    }
}

} // namespace octant
