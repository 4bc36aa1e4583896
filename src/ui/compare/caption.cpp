#include "ui/compare/caption.h"
#include "lesson/formula.h"

#include <QLabel>

namespace octant {

Caption::Caption(QWidget *parent) : QWidget(parent), m_label(new QLabel(this))
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    m_settling.setSingleShot(true);
    m_settling.setInterval(200);
    connect(&m_settling, &QTimer::timeout, this, &Caption::fitText);
    m_label->setTextFormat(Qt::PlainText);
    m_label->setWordWrap(true);
    m_label->setAlignment(Qt::AlignLeading | Qt::AlignTop);
    connect(this, &QObject::objectNameChanged, m_label,
            [this](const QString &name) { m_label->setObjectName(name); });
}

void Caption::setText(const QString &text)
{
    // Rich text is slower to lay out.
    const bool isRich = hasSubscripts(text);
    m_label->setTextFormat(isRich ? Qt::RichText : Qt::PlainText);
    m_label->setText(isRich ? "<div style='white-space: pre-wrap'>" + formulaHtml(text) + "</div>"
                            : text);
    m_settling.start();
    // In a low dock the end may not fit.
    m_label->setToolTip(text.isEmpty() ? QString() : "<p>" + formulaHtml(text) + "</p>");
}

void Caption::setLines(int lines)
{
    if (std::exchange(m_lines, lines) != lines)
        updateGeometry();
}

void Caption::resizeEvent(QResizeEvent *)
{
    m_label->setFixedSize(size().expandedTo({0, 0}));
    m_settling.start();
}

void Caption::fitText()
{
    if (!isVisible())
        return;
    const QSize before = sizeHint();
    // A label never reports less than its minimum.
    m_label->setMinimumHeight(0);
    m_textHeight = m_label->heightForWidth(width());
    m_label->setMinimumHeight(height());
    if (sizeHint() != before)
        updateGeometry();
}

} // namespace octant
