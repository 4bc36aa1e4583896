#pragma once

#include <QList>

class QWidget;

namespace octant {

/// Makes Tab go through \a parts in turn, and through each in the order of its layouts. Containers
/// lose their focus proxies.
void setTabOrderByLayout(const QList<QWidget *> &parts);

} // namespace octant
