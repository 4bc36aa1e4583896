#pragma once

#include "ui/manual/manual.h"

#include <QTextBrowser>

namespace octant {

/// Shows one page of a manual at a time, follows its links, and remembers the way back.
class ManualView : public QTextBrowser
{
    Q_OBJECT

public:
    /// It begins at the front page. \a manual must outlive it.
    explicit ManualView(const Manual &manual, QWidget *parent = nullptr);

    const ManualPlace &place() const { return m_visits[m_current].place; }

    /// Goes to \a place, and marks what a search for \a words finds there.
    void visit(const ManualPlace &place, const QStringList &words = {});
    /// Scrolls to the next marked word, round the page.
    void showNextMark();
    void clearMarks();

    void backward() override { returnTo(m_current - 1); }
    void forward() override { returnTo(m_current + 1); }
    void home() override { visit({Manual::FrontPage}); }
    void reload() override;

signals:
    void placeChanged(const octant::ManualPlace &place);
    /// A link could not be followed.
    void failed(const octant::Error &error);

protected:
    void changeEvent(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    struct Visit
    {
        ManualPlace place;
        QStringList words = {};
        int scroll = 0; // as it was left
    };

    struct Picture
    {
        TextRun run;
        QImage image;
    };

    void follow(const QUrl &link);
    void returnTo(qsizetype index);
    void announce();
    void loadPage();
    void loadPictures(QTextDocument &page);
    void fitToWidth();
    ManualSection currentSection() const;
    void markWords();
    void scrollToAnchor();
    void scrollToTop(int position);

    const Manual &m_manual;
    QList<Visit> m_visits;
    qsizetype m_current = 0;
    QList<Picture> m_pictures;
};

} // namespace octant
