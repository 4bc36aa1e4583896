#pragma once

#include "ui/dialogs/exportchoice.h"

#include <QTabWidget>

namespace Ui {
class AtlasPages;
}

namespace octant {

/// The options of the export dialog that only a sheet has.
class AtlasPages : public QTabWidget
{
    Q_OBJECT

public:
    explicit AtlasPages(QWidget *parent = nullptr);
    ~AtlasPages() override;

    /// Offers the open sprites of \a scene, and those of \a atlas that are only in their files.
    void setAtlas(const ExportChoice::Atlas &atlas, const ExportScene &scene);
    ExportChoice::Atlas atlas() const;

signals:
    void changed();

private:
    void showData(const ExportChoice::Atlas &atlas);
    void offer(const OtherSprite &other, bool isChosen);
    void refresh();

    std::unique_ptr<Ui::AtlasPages> m_form;
    QList<OtherSprite> m_offered;
    bool m_wantsMerging = false; // as the user left it, while packing keeps the box ticked
};

} // namespace octant
